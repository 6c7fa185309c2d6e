using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>For arithmetic on decoded samples, which libvips does in floats.</summary>
internal static class SampleRange
{
    public static double White(this Image image) =>
        image.Format switch { BandFormat.Uchar => byte.MaxValue, BandFormat.Ushort => ushort.MaxValue, _ => 1 };

    public static Image Rounded(this Image image, BandFormat format)
    {
        using Image raised = image + (format is BandFormat.Uchar or BandFormat.Ushort ? 0.5 : 0);
        return raised.Cast(format);
    }
}
