namespace Enhance.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int SomeFilesFailed = 1;

    /// <summary>The command itself is wrong, and nothing was done.</summary>
    public const int Usage = 2;

    /// <summary>What shells report for Ctrl+C.</summary>
    public const int Interrupted = 130;
}
