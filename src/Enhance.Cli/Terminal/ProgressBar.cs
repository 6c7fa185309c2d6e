using Spectre.Console;
using Spectre.Console.Rendering;

namespace Enhance.Cli.Terminal;

internal static class ProgressBar
{
    /// <summary>Shows a bar while the work runs. The work is given a way to advance it, and one to print a line above it.</summary>
    public static void Show(TextWriter terminal, int steps, Action<Action, Action<string>> work)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal), Interactive = InteractionSupport.Yes });
        console.Progress()
            .AutoClear(true)
            .Columns(new SpinnerColumn(), new ProgressBarColumn(), new TaskDescriptionColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask($"0/{steps}", maxValue: steps);
                work(Advance, line => console.Write(new WholeLine(line)));

                void Advance()
                {
                    task.Increment(1);
                    task.Description = $"{(int)task.Value}/{steps}";
                }
            });
    }

    /// <summary>Left for the terminal to wrap, so that a path can be copied, after erasing the bar that it is printed over.</summary>
    private sealed class WholeLine(string text) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            [Segment.Control(options.Ansi ? "\e[0J" : ""), new Segment(text), Segment.LineBreak];
    }
}
