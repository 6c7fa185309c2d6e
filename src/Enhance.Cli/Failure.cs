using System.Runtime.InteropServices;

namespace Enhance.Cli;

internal static class Failure
{
    private const int LinuxWouldBlock = 11, WindowsSharingViolation = unchecked((int)0x80070020);

    /// <summary>Whether another program has the file open, and does not share it.</summary>
    public static bool IsInUse(IOException exception) =>
        exception.HResult == (OperatingSystem.IsLinux() ? LinuxWouldBlock : WindowsSharingViolation);

    /// <summary>The cause in one line, worded to follow "name: ".</summary>
    public static string Describe(Exception exception) => exception switch
    {
        UserException => exception.Message,
        AggregateException { InnerException: { } inner } => Describe(inner),
        FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        OutOfMemoryException => "there is not enough memory for it",
        IOException error when IsInUse(error) => "it is being used by another program",

        // On Unix the code is the errno, whose text does not repeat the path as .NET's does.
        IOException { HResult: > 0 } => Uncapitalised(Marshal.GetPInvokeErrorMessage(exception.HResult)),
        IOException => Uncapitalised(exception.Message),
        _ => $"unexpected {exception.GetType().Name} ({exception.Message.ReplaceLineEndings(" ").Trim()})",
    };

    private static string Uncapitalised(string sentence) => sentence.Length == 0 ? sentence : char.ToLowerInvariant(sentence[0]) + sentence[1..].TrimEnd('.');
}
