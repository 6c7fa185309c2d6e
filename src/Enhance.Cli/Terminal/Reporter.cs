namespace Enhance.Cli.Terminal;

/// <summary>Tells the user about files, one line each, and remembers how many failed.</summary>
internal sealed class Reporter(Streams streams, bool quiet)
{
    private Action<string> writeProblem = streams.Error.WriteLine;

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
            ProgressBar.Show(streams.Error, steps, (advance, writeAbove) =>
            {
                writeProblem = writeAbove;
                work(_ => advance());
            });
        }
        finally
        {
            writeProblem = streams.Error.WriteLine;
        }
    }
}
