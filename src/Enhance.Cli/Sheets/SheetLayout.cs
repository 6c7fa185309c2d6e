namespace Enhance.Cli.Sheets;

/// <summary>Where the pictures of a contact sheet go, each with two lines of text below it.</summary>
internal sealed class SheetLayout
{
    private const int MaxSide = 800, Gap = 20, TextGap = 6;
    private const double ScreenAspect = 16.0 / 9;

    private readonly int pictureWidth, pictureHeight, cellWidth, cellHeight, columns;

    /// <summary>A photo is reduced but never enlarged. The columns are those that show it largest on a screen.</summary>
    public SheetLayout(int photoWidth, int photoHeight, int pictures, int longestText)
    {
        double scale = Math.Min(1, (double)MaxSide / Math.Max(photoWidth, photoHeight));
        (pictureWidth, pictureHeight) = (Math.Max(1, (int)Math.Round(photoWidth * scale)), Math.Max(1, (int)Math.Round(photoHeight * scale)));
        cellWidth = Math.Max(pictureWidth, longestText * Lettering.CellWidth) + Gap;
        cellHeight = pictureHeight + TextGap + 2 * Lettering.CellHeight + Gap;
        columns = Enumerable.Range(1, pictures).MinBy(count => Math.Max(count * cellWidth, Rows(count) * cellHeight * ScreenAspect));
        (Width, Height) = (Gap + columns * cellWidth, Gap + Rows(columns) * cellHeight);

        int Rows(int count) => (pictures + count - 1) / count;
    }

    public int Width { get; }

    public int Height { get; }

    public PixelRect Picture(int index) => new(Gap + index % columns * cellWidth, Gap + index / columns * cellHeight, pictureWidth, pictureHeight);

    public PixelRect TextLine(int index, int line) =>
        new(Picture(index).X, Picture(index).Bottom + TextGap + line * Lettering.CellHeight, cellWidth - Gap, Lettering.CellHeight);
}
