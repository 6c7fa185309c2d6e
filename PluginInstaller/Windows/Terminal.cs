using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace Enhance.PluginInstaller.Windows;

/// <summary>Lets a windowed program print to the terminal that started it, or to a pipe or file.</summary>
[SupportedOSPlatform("windows")]
internal sealed partial class Terminal
{
    private const int StandardOutput = -11;
    private const int StandardError = -12;
    private const int ParentProcess = -1;

    private readonly nint output = Handle(StandardOutput);
    private readonly nint errors = Handle(StandardError);

    public Terminal()
    {
        // Redirected handles were read above, because attaching may replace them.
        if (!AttachConsole(ParentProcess)) return;
        if (output == 0) output = Handle(StandardOutput);
        if (errors == 0) errors = Handle(StandardError);
    }

    public bool Exists => output != 0;

    public void WriteLine(string text, bool isError)
    {
        nint handle = isError ? errors : output;
        if (handle == 0) return;

        // A console takes UTF-16 whatever its code page; a pipe or a file refuses that call.
        string lines = (text + "\n").ReplaceLineEndings();
        if (WriteConsoleW(handle, lines, lines.Length, out _, 0)) return;
        byte[] bytes = Encoding.UTF8.GetBytes(lines);
        WriteFile(handle, bytes, bytes.Length, out _, 0);
    }

    private static nint Handle(int stream) => GetStdHandle(stream) is var handle && GetFileType(handle) != 0 ? handle : 0;

    [LibraryImport("kernel32.dll")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32.dll")]
    private static partial int GetFileType(nint handle);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool AttachConsole(int process);

    [LibraryImport("kernel32.dll", StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteConsoleW(nint handle, string text, int length, out int written, nint reserved);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint handle, byte[] bytes, int length, out int written, nint overlapped);
}
