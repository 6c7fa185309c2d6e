using Enhance.Cli.Containers;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>libvips at work on one file. It fills in much of what a damaged file lacks and only mentions it, so its messages are read too.</summary>
internal sealed class Decoder(Stream file, ImageFormat format, Contents contents, CancellationToken cancellation) : IDisposable
{
    private static readonly string[] SignsOfLossInJpeg = ["premature end", "bad Huffman code", "bad arithmetic code", "instead of RST"];

    private readonly CallbackGuard guard = new(cancellation);
    private readonly List<StreamSource> sources = [];
    private readonly List<Image> planes = [];
    private string saidOfHeader = "";

    public static UserException Truncated(ImageFormat format) => new($"the {format.Name} file is truncated");

    /// <summary>Reads the header. The pixels are decoded as they are asked for, from the top down.</summary>
    public Image Open()
    {
        Libvips.TakeMessages();
        Patch[] ending = contents.MissingEndMarker is { } end ? [new(end, [0xFF, 0xD9])] : [];
        foreach (Patch[] plane in contents.Samples is { Planes.Count: > 0 } tiled ? tiled.Planes : [[]])
        {
            sources.Add(new StreamSource(file, contents.MissingEndMarker + 2 ?? file.Length, [.. contents.Patches, .. plane, .. ending], guard));
            planes.Add(Load(sources[^1].Source));
        }

        saidOfHeader = Libvips.TakeMessages();
        using Image first = contents.Metadata.Profile is { } profile ? planes[0].WithProfile(profile) : planes[0].Copy();
        if (contents.AvifSamples is { } stored) return AvifPixels.From(first, stored);
        return contents.Samples is { } samples ? TiffPixels.From([first, .. planes.Skip(1)], samples) : first.Copy();
    }

    /// <summary>For when the last pixel has been decoded.</summary>
    public void RequireNoLoss()
    {
        guard.ThrowIfFailed();
        string said = Libvips.TakeMessages();
        if (format == ImageFormat.Tiff && said.Split('\n').FirstOrDefault(line => !saidOfHeader.Contains(line, StringComparison.Ordinal)) is { } error) throw Failure(error);
        if (format != ImageFormat.Jpeg || said.Length == 0) return;

        // Some cameras leave off the end marker. Given one, libjpeg warns only if pixels are missing too.
        if (contents.MissingEndMarker is not null || Array.Exists(SignsOfLossInJpeg, sign => said.Contains(sign, StringComparison.OrdinalIgnoreCase)))
            throw new UserException($"the JPEG file is truncated or damaged ({Libvips.Cause(said)})");
    }

    public UserException Failure(string messages)
    {
        guard.ThrowIfFailed();
        return sources.Exists(source => source.ReachedEnd) && format != ImageFormat.WebP && format != ImageFormat.Avif
            ? Truncated(format)
            : new UserException($"the {format.Name} file is damaged or of an unsupported kind ({Libvips.Cause(messages)})");
    }

    public void Dispose()
    {
        foreach (Image plane in planes) plane.Dispose();
        foreach (StreamSource source in sources) source.Dispose();
    }

    /// <summary>"Unlimited" lifts caps that ordinary files exceed, such as a TIFF in one strip. The pixel limit stands in for them.</summary>
    private Image Load(Source source) =>
        format == ImageFormat.Jpeg ? Image.JpegloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : format == ImageFormat.Png ? Image.PngloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : format == ImageFormat.Tiff ? Image.TiffloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : format == ImageFormat.Avif ? Image.HeifloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : Image.WebploadSource(source, access: Access.Sequential, failOn: FailOn.Error);
}
