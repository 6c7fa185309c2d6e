namespace Enhance.Cli.Tests.Support;

public sealed record Outcome(int ExitCode, string Output, string Error)
{
    public string[] ErrorLines => Error.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
        return this;
    }

    /// <summary>Standard error is one line, and it holds every phrase.</summary>
    public void Said(int exitCode, params string[] phrases)
    {
        string line = Assert.Single(ErrorLines);
        Assert.All(phrases, phrase => Assert.Contains(phrase, line, StringComparison.Ordinal));
        Assert.Equal(exitCode, ExitCode);
    }
}
