using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text.RegularExpressions;

namespace Enhance.Cli.Commands;

/// <summary>
/// Windows takes the end of <c>"out x\"</c> for a quote inside the name, and so runs the arguments after it together.
/// No name there can hold a quote, so one that arrives was always meant to close a folder's name.
/// </summary>
internal static partial class WindowsArguments
{
    private const char Quote = '"', Separator = '\\';

    /// <summary>The arguments of this process as they were meant. Elsewhere than on Windows, a quote is an ordinary character.</summary>
    public static string[] OfProcess(string[] arguments) => OperatingSystem.IsWindows() ? Mend(arguments, TypedLine()) : arguments;

    /// <param name="arguments">As the runtime split them.</param>
    /// <param name="line">The command line before it was split, which starts with the program and perhaps its host.</param>
    public static string[] Mend(string[] arguments, string line)
    {
        int first = Array.FindIndex(arguments, argument => argument.Contains(Quote));
        if (first < 0) return arguments;

        string[] words = [.. Word().Matches(line).Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal))];
        int folder = Array.IndexOf(words, arguments[first].Split(Quote)[0] + Separator);
        if (folder >= 0) return [.. arguments[..first], .. words[folder..]];

        // A launcher has quoted the arguments afresh, so they are split as it meant.
        return [.. arguments.Select(argument => argument.EndsWith(Quote) ? argument[..^1] + Separator : argument)];
    }

    /// <summary>Runs to the next space outside quotes. A backslash escapes nothing.</summary>
    [GeneratedRegex("""(?:[^ \t"]+|"[^"]*"?)+""")]
    private static partial Regex Word();

    /// <summary>Environment.CommandLine will not do: it may be joined from the arguments that were already split.</summary>
    [SupportedOSPlatform("windows")]
    private static string TypedLine() => Marshal.PtrToStringUni(GetCommandLineW()) ?? "";

    [LibraryImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static partial nint GetCommandLineW();
}
