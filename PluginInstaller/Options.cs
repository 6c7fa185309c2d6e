namespace Enhance.PluginInstaller;

internal sealed record Options
{
    public bool Quiet { get; init; }

    public bool Uninstall { get; init; }

    public bool AllUsers { get; init; }

    public bool Help { get; init; }

    public string? Target { get; init; }

    /// <summary>The first mistake. Parsing goes on after it, so that a later --quiet still keeps windows away.</summary>
    public string? Error { get; init; }

    public static Options Parse(IEnumerable<string> arguments)
    {
        var options = new Options();
        var rest = new Queue<string>(arguments.SelectMany(SplitAtEquals).SelectMany(SplitAtQuote));
        while (rest.TryDequeue(out string? argument))
        {
            options = argument.ToLowerInvariant() switch
            {
                "--quiet" => options with { Quiet = true },
                "--uninstall" => options with { Uninstall = true },
                "--all-users" => options with { AllUsers = true },
                "--help" or "-h" or "-?" or "/?" => options with { Help = true },
                "--target" => options.WithTarget(rest.TryPeek(out string? next) && !IsOption(next) ? rest.Dequeue() : ""),
                _ when IsOption(argument) => options.WithError($"Unknown option: {argument}"),
                _ => options.WithTarget(argument),
            };
        }

        return options is { AllUsers: true, Target: not null } ? options.WithError("Give either a folder or --all-users, not both.") : options;
    }

    private static bool IsOption(string argument) => argument.StartsWith('-');

    private static string[] SplitAtEquals(string argument) =>
        argument.StartsWith("--target=", StringComparison.OrdinalIgnoreCase) ? argument.Split('=', 2) : [argument];

    // Windows reads the end of "D:\My Apps\" --quiet as an escaped quote, and hands it all over as one argument.
    // No path contains a quote, so the quote marks where the path ends.
    private static string[] SplitAtQuote(string argument) => argument.TrimStart('"').Split('"', 2) is [string path, string swallowed]
        ? [path, .. swallowed.Split([' ', '\t', '"'], StringSplitOptions.RemoveEmptyEntries)]
        : [argument.TrimStart('"')];

    private Options WithTarget(string path)
    {
        if (string.IsNullOrWhiteSpace(path)) return WithError("--target needs the folder that holds paintdotnet.exe.");
        if (Target is not null) return WithError("Give one folder at a time, in quotes if its path has spaces.");

        // A bare "D:" would mean the current folder of that drive.
        string trimmed = path.Trim().TrimEnd('\\');
        return this with { Target = trimmed.Length == 0 || trimmed.EndsWith(':') ? trimmed + '\\' : trimmed };
    }

    private Options WithError(string error) => this with { Error = Error ?? error };
}
