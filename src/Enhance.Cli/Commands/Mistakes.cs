using System.CommandLine;
using System.CommandLine.Parsing;

namespace Enhance.Cli.Commands;

/// <summary>Says what is wrong with a command line, and what was probably meant.</summary>
internal static class Mistakes
{
    public static IEnumerable<string> Names(Command command) =>
        command.Options.SelectMany(option => option.Aliases.Prepend(option.Name).Concat((option as ToggleOption)?.NegatedNames ?? []));

    public static UserException UnknownCommand(string typed, Command root)
    {
        string[] commands = [.. root.Subcommands.Select(command => command.Name)];
        string? suggestion = Suggestion.For(typed, commands.Concat(Names(root)));
        string list = $"; start with one of {string.Join(", ", commands)}";
        return new UserException($"'{typed}' is not an effect or command{suggestion ?? list}");
    }

    public static void RequireNone(string[] arguments, ParseResult line, Command command, Command root)
    {
        string[] options = [.. arguments.TakeWhile(argument => argument != "--")];
        RequireBareFlags(options, command);

        // The parser takes an unknown option for an input. After "--", that is what it is.
        IEnumerable<string> inputs = line.GetResult(command.Arguments[0])?.Tokens.Select(token => token.Value) ?? [];
        if (inputs.Intersect(options).FirstOrDefault(input => input is ['-', _, ..] && !Path.Exists(input)) is { } unknown)
            throw UnknownOption(unknown.Split('=')[0], command, root);

        foreach (OptionResult given in line.CommandResult.Children.OfType<OptionResult>().Where(result => result.Option.Arity.MinimumNumberOfValues > 0))
        {
            if (given.Tokens.Count > 1) throw new UserException($"{given.Option.Name} is given more than once");
            if (given.Tokens.Count == 0 || Names(command).Contains(given.Tokens[0].Value))
                throw new UserException($"{given.Option.Name} needs a value: {given.Option.HelpName}");
        }

        if (line.Errors is [var error, ..]) throw new UserException(error.Message);
    }

    /// <summary>The parser would read "--overwrite=false" as the flag, followed by a file named "false".</summary>
    private static void RequireBareFlags(string[] arguments, Command command)
    {
        foreach ((string argument, string next) in arguments.Zip(arguments.Skip(1).Append("")))
        {
            string name = argument.Split('=', ':')[0];
            bool hasValue = name != argument || (OptionValue.OnOrOff(next) is not null && !Path.Exists(next));
            if (hasValue && command.Options.Any(option => option is Option<bool> && (option.Name == name || option.Aliases.Contains(name)))) throw TakesNoValue(name);
        }
    }

    private static UserException TakesNoValue(string option) => new($"{option} takes no value");

    private static UserException UnknownOption(string typed, Command command, Command root)
    {
        if (Names(command).Contains(typed)) return TakesNoValue(typed);
        string[] owners = [.. root.Subcommands.Where(other => Names(other).Contains(typed)).Select(other => other.Name)];
        string advice = owners.Length > 0
            ? $"; it belongs to {string.Join(", ", owners)}"
            : Suggestion.For(typed, Names(command).Concat(Names(root))) ?? $"; 'enhance {command.Name} --help' lists its options";
        return new UserException($"{command.Name} has no option '{typed}'{advice}");
    }
}
