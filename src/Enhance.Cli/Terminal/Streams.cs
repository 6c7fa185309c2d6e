using System.Text;

namespace Enhance.Cli.Terminal;

/// <summary>Where text goes.</summary>
/// <param name="Output">Results.</param>
/// <param name="Error">Warnings, errors and the progress bar.</param>
/// <param name="IsTerminal">Both go to a terminal that can redraw a line.</param>
internal sealed record Streams(TextWriter Output, TextWriter Error, bool IsTerminal = false)
{
    public static Streams OfProcess()
    {
        // UTF-16 reaches a Windows console whatever its code page, and leaves that page as it was.
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected)) Console.OutputEncoding = Encoding.Unicode;
        return new Streams(
            Console.IsOutputRedirected ? Utf8(Console.OpenStandardOutput()) : Console.Out,
            Console.IsErrorRedirected ? Utf8(Console.OpenStandardError()) : Console.Error,
            !Console.IsOutputRedirected && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb");
    }

    private static StreamWriter Utf8(Stream stream) => new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };
}
