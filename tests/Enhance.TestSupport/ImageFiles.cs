using Enhance.Core;
using NetVips;

namespace Enhance.TestSupport;

/// <summary>Reads and writes plain 8-bit test pictures, independently of the CLI's file handling.</summary>
public static class ImageFiles
{
    private static readonly int[] SwapRedAndBlue = [2, 1, 0, 3];

    public static BgraImage Load(string path) => Decode(File.ReadAllBytes(path));

    /// <summary>Empty if the file has none.</summary>
    public static byte[] Profile(string path)
    {
        using Image image = Image.NewFromBuffer(File.ReadAllBytes(path));
        return image.Contains("icc-profile-data") ? (byte[])image.Get("icc-profile-data") : [];
    }

    public static BgraImage Decode(byte[] file)
    {
        using Image decoded = Image.NewFromBuffer(file);
        using Image upright = decoded.Autorot();
        using Image colour = upright.Colourspace(Enums.Interpretation.Srgb);
        using Image rgba = colour.HasAlpha() ? colour.Copy() : colour.Bandjoin(255);
        byte[] bytes = rgba.WriteToMemory<byte>();
        var image = new BgraImage(rgba.Width, rgba.Height);
        for (int y = 0; y < image.Height; y++) Swap(bytes.AsSpan(y * image.Width * 4, image.Width * 4), image.View.Row(y));
        return image;
    }

    public static byte[] EncodePng(BgraView view)
    {
        byte[] bytes = new byte[view.Width * view.Height * 4];
        for (int y = 0; y < view.Height; y++) Swap(view.Row(y), bytes.AsSpan(y * view.Width * 4, view.Width * 4));
        using Image raw = Image.NewFromMemoryCopy<byte>(bytes, view.Width, view.Height, 4, Enums.BandFormat.Uchar);
        using Image rgba = raw.Copy(interpretation: Enums.Interpretation.Srgb);
        return rgba.PngsaveBuffer(filter: Enums.ForeignPngFilter.All, keep: Enums.ForeignKeep.None);
    }

    private static void Swap(ReadOnlySpan<byte> from, Span<byte> to)
    {
        for (int i = 0; i < from.Length; i++) to[i] = from[(i & ~3) + SwapRedAndBlue[i & 3]];
    }
}
