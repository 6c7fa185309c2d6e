using Spectre.Console;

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
                work(Advance, line => console.Write(new Text(line + Environment.NewLine)));

                void Advance()
                {
                    task.Increment(1);
                    task.Description = $"{(int)task.Value}/{steps}";
                }
            });
    }
}
