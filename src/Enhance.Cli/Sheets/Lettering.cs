using Enhance.Cli.Imaging;
using NetVips;

namespace Enhance.Cli.Sheets;

/// <summary>Draws text from a built-in picture of the ASCII characters, so it needs no font on the machine.</summary>
/// <remarks>
/// Glyphs.png is DejaVu Sans Mono at 20 pixels, white on black: one cell for each character from space to tilde, side by side.
/// </remarks>
internal sealed class Lettering
{
    public const int CellWidth = 12, CellHeight = 24;
    private const char First = ' ', Last = '~';
    private const int AtlasWidth = (Last - First + 1) * CellWidth;

    private readonly byte[] coverage;

    public Lettering()
    {
        Libvips.Start();
        using Stream resource = typeof(Lettering).Assembly.GetManifestResourceStream("Glyphs.png")!;
        using Source source = Source.NewFromMemory(resource.ReadAt(0, (int)resource.Length));
        using Image atlas = Image.PngloadSource(source);
        coverage = atlas.WriteToMemory<byte>();
    }

    /// <summary>Blends the text, in a grey level, into the top left of the area.</summary>
    public void Draw(string text, byte level, BgraView area)
    {
        for (int y = 0; y < CellHeight; y++)
        {
            Span<byte> row = area.Row(y);
            for (int x = 0; x < text.Length * CellWidth; x++)
            {
                char character = text[x / CellWidth] is >= First and <= Last and var known ? known : '?';
                int ink = coverage[y * AtlasWidth + (character - First) * CellWidth + x % CellWidth];
                foreach (ref byte channel in row.Slice(x * BgraView.BytesPerPixel, 3)) channel = (byte)((level * ink + channel * (255 - ink) + 127) / 255);
            }
        }
    }
}
