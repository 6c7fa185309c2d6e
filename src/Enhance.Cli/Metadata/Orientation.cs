namespace Enhance.Cli.Metadata;

/// <summary>An EXIF orientation: how stored pixels map to the upright picture. Values outside 2 to 8 change nothing.</summary>
internal readonly record struct Orientation(int Value)
{
    public bool IsUpright => Value is < 2 or > 8;

    /// <summary>Stored rows are upright columns.</summary>
    public bool SwapsSides => Value is >= 5 and <= 8;

    /// <summary>After any swap, left and right change places.</summary>
    public bool Mirrors => Value is 2 or 3 or 6 or 7;

    /// <summary>After any swap, top and bottom change places.</summary>
    public bool Flips => Value is 3 or 4 or 7 or 8;

    /// <summary>Where a stored point ends up, in fractions of the picture's sides.</summary>
    public (double X, double Y) Turn(double x, double y)
    {
        if (SwapsSides) (x, y) = (y, x);
        return (Mirrors ? 1 - x : x, Flips ? 1 - y : y);
    }
}
