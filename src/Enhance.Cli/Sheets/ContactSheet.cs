using System.Runtime.InteropServices;
using Enhance.Cli.Imaging;

namespace Enhance.Cli.Sheets;

/// <summary>The original and every effect side by side, each labelled with its menu name and its command.</summary>
internal static class ContactSheet
{
    private const uint Background = 0xFF202020;
    private const byte TitleLevel = 245, CommandLevel = 165;

    /// <summary>Effects run on the full photo and are reduced afterwards, so each picture is what its command gives.</summary>
    public static void Draw(BgraImage sheet, BgraView source, Panel[] panels, Action effectFinished, CancellationToken cancellation)
    {
        SheetLayout layout = Layout(source, panels);
        var lettering = new Lettering();
        using var result = new BgraImage(source.Width, source.Height);
        for (int y = 0; y < sheet.Height; y++) MemoryMarshal.Cast<byte, uint>(sheet.View.Row(y)).Fill(Background);

        foreach ((int index, (string title, string command, Settings? settings)) in panels.Index())
        {
            if (settings is null) source.CopyTo(result.View);
            else settings.Method.Apply(source, result.View, settings, null, cancellation);
            Thumbnail.Draw(result, sheet.View.Slice(layout.Picture(index)));
            lettering.Draw(title, TitleLevel, sheet.View.Slice(layout.TextLine(index, 0)));
            lettering.Draw(command, CommandLevel, sheet.View.Slice(layout.TextLine(index, 1)));
            if (settings is not null) effectFinished();
        }
    }

    public static Panel[] Panels(BgraView source, bool paper) =>
    [
        new("Original", $"{source.Width} x {source.Height}", null),
        .. Methods.All.Select(method => paper && method.PaperPreset is { } preset
            ? new Panel(method.Name, $"enhance {method.Id} --preset paper", preset)
            : new Panel(method.Name, $"enhance {method.Id}", method.Defaults)),
    ];

    public static SheetLayout Layout(BgraView source, Panel[] panels) =>
        new(source.Width, source.Height, panels.Length, panels.Max(panel => Math.Max(panel.Title.Length, panel.Subtitle.Length)));

    /// <summary>One picture of the sheet. The original has no settings.</summary>
    internal sealed record Panel(string Title, string Subtitle, Settings? Settings);
}
