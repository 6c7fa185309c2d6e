namespace Enhance.Cli.Terminal;

/// <summary>Tells the user about files, one line each, and remembers how many failed.</summary>
internal sealed class Reporter(Streams streams, bool quiet)
{
    private Action<string> writeProblem = streams.Error.WriteLine;
    private ProgressBar? bar;

    public int Failures { get; private set; }

    public int ExitCode => Failures == 0 ? Cli.ExitCode.Success : Cli.ExitCode.SomeFilesFailed;

    public void Error(string name, string cause)
    {
        Failures++;
        writeProblem(Printable.Of($"error: {name}: {cause}"));
    }

    public void Warn(string name, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings) writeProblem(Printable.Of($"warning: {name}: {warning}"));
    }

    public void Say(string line)
    {
        if (!quiet) streams.Output.WriteLine(Printable.Of(line));
    }

    /// <summary>From any thread: a share of one step is done, so that the bar moves during a long one.</summary>
    public void Advance(double share) => bar?.Advance(share);

    /// <summary>Runs work that reports each finished step: as a bar on a terminal, elsewhere by printing the step's line, if it has one.</summary>
    public void Track(int steps, Action<Action<string?>> work)
    {
        if (quiet || !streams.IsTerminal || steps == 0)
        {
            work(line =>
            {
                if (line is not null) Say(line);
            });
            return;
        }

        try
        {
            ProgressBar.Show(streams.Error, steps, shown =>
            {
                (bar, writeProblem) = (shown, shown.WriteAbove);
                work(_ => shown.FinishStep());
            });
        }
        finally
        {
            (bar, writeProblem) = (null, streams.Error.WriteLine);
        }
    }
}
