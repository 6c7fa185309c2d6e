using Spectre.Console;
using Spectre.Console.Rendering;

namespace Enhance.Cli.Terminal;

internal sealed class ProgressBar(IAnsiConsole console, ProgressTask task)
{
    private readonly Lock gate = new();
    private int finished;
    private double advanced;

    /// <summary>Shows a bar while the work runs.</summary>
    public static void Show(TextWriter terminal, int steps, Action<ProgressBar> work)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal), Interactive = InteractionSupport.Yes });
        console.Progress()
            .AutoClear(true)
            .Columns(new SpinnerColumn(), new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn(),
                new RemainingTimeColumn())
            .Start(context => work(new ProgressBar(console, context.AddTask($"0/{steps}", maxValue: steps))));
    }

    public void Advance(double share)
    {
        lock (gate) task.Value = advanced += share;
    }

    /// <summary>A step that failed, or that reports no shares, counts in full here.</summary>
    public void FinishStep()
    {
        lock (gate)
        {
            task.Value = advanced = Math.Max(advanced, ++finished);
            task.Description = $"{finished}/{task.MaxValue}";
        }
    }

    public void WriteAbove(string line) => console.Write(new WholeLine(line));

    /// <summary>Left for the terminal to wrap, so that a path can be copied, after erasing the bar that it is printed over.</summary>
    private sealed class WholeLine(string text) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            [Segment.Control(options.Ansi ? "\e[0J" : ""), new Segment(text), Segment.LineBreak];
    }
}
