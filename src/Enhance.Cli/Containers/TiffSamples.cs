using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

internal enum Photometric
{
    WhiteIsZero = 0,
    BlackIsZero = 1,
    Rgb = 2,
    Palette = 3,
    Cmyk = 5,
    YCbCr = 6,
    Lab = 8,
    IccLab = 9,
}

/// <summary>What a TIFF's channels mean.</summary>
internal sealed class TiffSamples(TiffDirectory image)
{
    private const int Jpeg = 7, Premultiplied = 1, Straight = 2, MaxCount = 1024;

    private readonly List<long> extra = [.. image.Numbers(TiffTag.ExtraSamples).Take(MaxCount)];

    public Photometric Photometric { get; } = (Photometric)(image.Number(TiffTag.Photometric) ?? 1);

    public int Count { get; } = (int)Math.Clamp(image.Number(TiffTag.SamplesPerPixel) ?? 1, 1, MaxCount);

    public int Colours => Photometric switch
    {
        Photometric.WhiteIsZero or Photometric.BlackIsZero or Photometric.Palette => 1,
        Photometric.Cmyk => 4,
        _ => Math.Min(3, Count),
    };

    /// <summary>Its place after the colours, or -1. Some programs write alpha without saying what it is.</summary>
    public int Alpha => Count <= Colours ? -1 : extra.Count == 0 ? 0 : extra.FindIndex(0, Math.Min(extra.Count, Count - Colours), kind => kind is Premultiplied or Straight);

    public bool IsPremultiplied => extra.Contains(Premultiplied);

    public bool HasOtherChannels => Count > Colours + (Alpha < 0 ? 0 : 1);

    /// <summary>libvips refuses separate planes in tiles, and shears grey ones in strips, so each is shown to it as an image of its own.</summary>
    public bool IsReadByPlane => image.Number(TiffTag.PlanarConfiguration) == 2 && (IsTiled || (Colours == 1 && Count > 1));

    public bool IsTiled => image.Fields.ContainsKey(TiffTag.TileOffsets);

    /// <summary>Floats without a profile are linear by custom. ImageMagick's are not, and it then states their primaries.</summary>
    public bool UntaggedFloatsAreLinear => !image.Fields.ContainsKey(TiffTag.Primaries);

    public bool IsSubsampled => Photometric == Photometric.YCbCr && !image.Numbers(TiffTag.YCbCrSubsampling).SequenceEqual([1, 1]);

    /// <summary>libvips does not convert these colours, or refuses them, so they are shown to it as RGB.</summary>
    public bool NeedsConversion => Colours == 3 && Photometric switch
    {
        Photometric.YCbCr => !IsSubsampled && (IsReadByPlane || image.Number(TiffTag.Compression) != Jpeg),
        Photometric.Lab => IsReadByPlane || image.Number(TiffTag.BitsPerSample) == 8,
        _ => Photometric == Photometric.IccLab,
    };

    /// <summary>The shares of red, green and blue in luma.</summary>
    public double[] LumaWeights => Ratios(TiffTag.YCbCrCoefficients, 3) ?? [0.299, 0.587, 0.114];

    /// <summary>The codes of black and white for luma, and of none and most for each chroma. Null for the full range.</summary>
    public double[]? Ranges => Ratios(TiffTag.ReferenceBlackWhite, 6) is { } ranges && ranges[1] > ranges[0] && ranges[3] > ranges[2] && ranges[5] > ranges[4] && ranges[2] > 0 ? ranges : null;

    /// <summary>What makes each plane that is needed look like a grey image. Empty unless it <see cref="IsReadByPlane"/>.</summary>
    public List<Patch[]> Planes { get; } = [];

    private double[]? Ratios(TiffTag tag, int count) => image.Fields.GetValueOrDefault(tag) is { } field && field.Count == count && field.Ratios is [_, ..] ratios && ratios.All(double.IsFinite) ? ratios : null;
}
