using NetVips;

namespace Enhance.Cli.Sheets;

internal static class Thumbnail
{
    /// <summary>What shows through transparent pixels: neither the sheet's background nor a shadow or highlight.</summary>
    private const double Backdrop = 128;

    /// <summary>Draws the image, opaque, at the size of the area.</summary>
    public static void Draw(BgraImage image, BgraView area)
    {
        BgraView view = image.View;
        using Image raw = Image.NewFromMemory(view.FirstRow, (ulong)view.Stride * (ulong)view.Height, view.Width, view.Height, BgraView.BytesPerPixel, Enums.BandFormat.Uchar);

        // Every step treats the channels alike, so it does not matter that libvips takes blue for red.
        using Image colour = raw.Copy(interpretation: Enums.Interpretation.Srgb);
        using Image flat = colour.Flatten(background: [Backdrop]);
        using Image small = flat.Resize((double)area.Width / view.Width, vscale: (double)area.Height / view.Height);
        using Image opaque = small.Bandjoin(255);
        byte[] bytes = opaque.WriteToMemory<byte>();
        int stride = area.Width * BgraView.BytesPerPixel;
        for (int y = 0; y < area.Height; y++) bytes.AsSpan(y * stride, stride).CopyTo(area.Row(y));
    }
}
