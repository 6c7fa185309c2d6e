namespace Enhance.Core.Tests;

/// <summary>Pictures that are not photos.</summary>
internal static class Graphics
{
    public static Picture Named(string name) => name switch
    {
        "page" => Text(Pixel.Grey(255), Pixel.Grey(20)),
        "dark screenshot" => Text(Pixel.Rgb(30, 31, 34), Pixel.Rgb(200, 205, 210)).Paste(Scenes.Flat(Pixel.Rgb(50, 52, 58), 420, 24), 0, 0),
        "chart" => new Picture(480, 320, Chart),
        "drawing" => new Picture(300, 300, Drawing),
        _ => throw new ArgumentException($"There is no graphic '{name}'.", nameof(name)),
    };

    /// <summary>A row of letter-like shapes of a given height, from the origin.</summary>
    public static bool IsLetter(int x, int y, int height)
    {
        (int letter, int column) = Math.DivRem(x * 7 / height, 6);
        int row = y * 7 / height;
        return column < 4 && letter % 7 != 5 && (column == letter % 2 * 3 || row == 6 || row == letter % 3 * 3 || (column == 3 && row < letter % 5));
    }

    private static Picture Text(Pixel paper, Pixel ink) => new(420, 560, (x, y) =>
        x >= 40 && x < 380 - y / 14 * 37 % 90 && y is >= 56 and < 504 && y / 14 % 6 != 0 && y % 14 < 7 && IsLetter(x + y / 14 * 18, y % 14, 7) ? ink : paper);

    private static Pixel Chart(int x, int y)
    {
        if (x < 40 || x > 450 || y < 20 || y > 290) return Pixel.Grey(255);
        if (x == 40 || y == 290) return Pixel.Grey(0);
        if (x % 50 > 15 && y > 260 - x / 50 * 53 % 200) return x / 50 % 2 == 0 ? Pixel.Rgb(68, 114, 196) : Pixel.Rgb(237, 125, 49);
        return Pixel.Grey(y % 45 == 20 ? 210 : 255);
    }

    private static Pixel Drawing(int x, int y)
    {
        double head = double.Hypot(x - 150, y - 130), eye = double.Hypot(Math.Abs(x - 150) - 30, y - 110);
        if (eye < 9 || Math.Abs(head - 85) < 2) return Pixel.Grey(15);
        return head < 85 ? Pixel.Rgb(255, 220, 90) : y > 240 ? Pixel.Rgb(150, 215, 130) : Pixel.Rgb(215, 238, 255);
    }
}
