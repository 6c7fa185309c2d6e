namespace PaintDotNet;

public struct ColorBgra
{
    internal int Rgb { get; private init; }

    public static ColorBgra FromBgr(byte b, byte g, byte r) => new() { Rgb = r << 16 | g << 8 | b };
}
