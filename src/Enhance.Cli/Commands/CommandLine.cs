using System.CommandLine;
using System.CommandLine.Help;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Commands;

/// <summary>Reads a command line and runs it. No exception gets past here.</summary>
internal static class CommandLine
{
    private const string Examples = """
        Examples:
          enhance auto photo.jpg -o better.jpg
          enhance auto shoot -o enhanced/ --recursive
          enhance compare photo.jpg -o sheet.png
          enhance pnae --help
        """;

    /// <summary>A file may be named "@home.jpg", and "-20" is a value.</summary>
    private static readonly ParserConfiguration Literal = new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    public static int Run(string[] arguments, Streams streams, CancellationToken cancellation)
    {
        try
        {
            return Dispatch(arguments, streams, cancellation);
        }
        catch (Exception exception)
        {
            bool interrupted = cancellation.IsCancellationRequested;
            streams.Error.WriteLine(interrupted ? "Interrupted. Finished files were kept." : Printable.Of($"error: {Failure.Describe(exception)}"));
            return interrupted ? ExitCode.Interrupted : exception is UserException ? ExitCode.Usage : ExitCode.SomeFilesFailed;
        }
    }

    private static int Dispatch(string[] arguments, Streams streams, CancellationToken cancellation)
    {
        if (arguments is ["help", .. var topic]) arguments = [.. topic, "--help"];
        Option<bool> version = FileOptions.Flag("Show the version.", "--version");
        version.Recursive = true;
        var root = new Command("enhance", "Rescues dark, over-exposed and unevenly lit photos.") { new HelpOption("--help", "-h", "-?") { Description = "Show this help." }, version };
        foreach (Method method in Methods.All) root.Add(new EffectCommand(method));
        root.Add(new CompareCommand());
        root.Add(new MeasureCommand());

        var command = (ToolCommand?)root.Subcommands.FirstOrDefault(command => command.Name == arguments.FirstOrDefault());
        if (command is null && arguments is [string first, ..] && !Mistakes.Names(root).Contains(first)) throw Mistakes.UnknownCommand(first, root);
        if (command is not null) arguments = ToggleOption.SpellOut(arguments, command);

        ParseResult line = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, Literal);
        if (line.Action is HelpAction)
        {
            TextWriter output = arguments.Length == 0 ? streams.Error : streams.Output;
            line.Invoke(new InvocationConfiguration { Output = output });
            output.WriteLine(((line.CommandResult.Command as ToolCommand)?.Examples ?? Examples).ReplaceLineEndings());
            return arguments.Length == 0 ? ExitCode.Usage : ExitCode.Success;
        }

        if (command is null || line.GetValue(version))
        {
            streams.Output.WriteLine(typeof(CommandLine).Assembly.GetName().Version!.ToString(3));
            return ExitCode.Success;
        }

        Mistakes.RequireNone(arguments, line, command, root);
        return command.Run(line, streams, cancellation);
    }
}
