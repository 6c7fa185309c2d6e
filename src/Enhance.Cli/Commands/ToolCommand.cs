using System.CommandLine;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Commands;

/// <summary>One of the words that can follow <c>enhance</c>.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>What its help ends with.</summary>
    public abstract string Examples { get; }

    protected FileOptions Files { get; } = new();

    /// <summary>Returns the exit code. A <see cref="UserException"/> means that the command is wrong, and nothing was done.</summary>
    public abstract int Run(ParseResult line, Streams streams, CancellationToken cancellation);

    protected void Declare(params IEnumerable<Option> options)
    {
        Arguments.Add(Files.Inputs);
        foreach (Option option in options) Options.Add(option);
    }
}
