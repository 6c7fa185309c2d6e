namespace Enhance.Core.Tests;

/// <summary>One pixel, laid out as in memory.</summary>
internal readonly record struct Pixel(byte B, byte G, byte R, byte A)
{
    public double Luma => 0.299 * R + 0.587 * G + 0.114 * B;

    public int LumaLevel => (299 * R + 587 * G + 114 * B + 500) / 1000;

    public int Max => Math.Max(R, Math.Max(G, B));

    public int Min => Math.Min(R, Math.Min(G, B));

    public int Chroma => Max - Min;

    public double Saturation => Max == 0 ? 0 : (double)Chroma / Max;

    /// <summary>In degrees from red, -180 to 180.</summary>
    public double Hue => double.RadiansToDegrees(Math.Atan2(Math.Sqrt(3) * (G - B), 2 * R - G - B));

    /// <summary>Clamps levels to 0..255 and rounds them half up.</summary>
    public static Pixel Rgb(double red, double green, double blue, byte alpha = 255) => new(Round(blue), Round(green), Round(red), alpha);

    public static Pixel Grey(double level) => Rgb(level, level, level);

    public Pixel Map(Func<double, double> level) => Rgb(level(R), level(G), level(B), A);

    public double HueDistance(Pixel other) => Math.Abs(Math.IEEERemainder(Hue - other.Hue, 360));

    public override string ToString() => $"rgba({R}, {G}, {B}, {A})";

    private static byte Round(double level) =>
        double.IsNaN(level) ? throw new ArgumentException("A level is NaN.", nameof(level)) : (byte)Math.Floor(Math.Clamp(level, 0, 255) + 0.5);
}
