namespace Enhance.PluginInstaller.Dialogs;

/// <summary>One message, for a dialog or a terminal.</summary>
internal sealed record Page(string Heading, string Text)
{
    public bool IsError { get; init; }

    /// <summary>The first is the default.</summary>
    public IReadOnlyList<Choice> Buttons { get; init; } = [Choice.Close];

    public IReadOnlyList<Choice> Disabled { get; init; } = [];

    /// <summary>The buttons that lead to a request for administrator rights.</summary>
    public IReadOnlyList<Choice> Shielded { get; init; } = [];

    public override string ToString() => $"{Heading}\n{Text}";
}
