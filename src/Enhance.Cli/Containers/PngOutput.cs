using System.Text;
using System.Text.Unicode;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>Passes on the PNG that libvips writes, with the photo's metadata in place of the resolution that it makes up.</summary>
internal sealed class PngOutput(Stream file, PhotoMetadata metadata)
{
    /// <summary>What has come so far; null once the pixels have begun.</summary>
    private byte[]? head = [];

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (head is null)
        {
            file.Write(bytes);
            return;
        }

        head = [.. head, .. bytes];
        var chunks = PngChunks.In(new MemoryStream(head)).ToList();
        if (!chunks.Exists(chunk => chunk.Type == "IDAT")) return;
        (_, long content, _, long end) = chunks.Find(chunk => chunk.Type == "pHYs");
        if (end > 0) head = [.. head.AsSpan(..((int)content - 8)), .. head.AsSpan((int)end)];
        file.Write(head.AsSpan(..PngChunks.HeaderLength));
        foreach (byte[] chunk in OwnChunks()) file.Write(chunk);
        file.Write(head.AsSpan(PngChunks.HeaderLength));
        head = null;
    }

    private IEnumerable<byte[]> OwnChunks()
    {
        // A PNG may have a profile or an sRGB chunk, not both.
        foreach ((string type, byte[] content) in metadata.PngChunks.Where(chunk => chunk.Type != "sRGB" || metadata.Profile is null)) yield return PngChunks.Encode(type, content);
        if (metadata.Resolution?.Per(ResolutionUnit.Centimetre) is var (x, y, unit))
        {
            (double scale, byte perMetre) = unit == ResolutionUnit.None ? (1, (byte)0) : (100, (byte)1);
            yield return PngChunks.Encode("pHYs", [.. BigEndian.UInt32((long)Math.Round(x * scale)), .. BigEndian.UInt32((long)Math.Round(y * scale)), perMetre]);
        }

        if (metadata.Exif is { } exif) yield return PngChunks.Encode("eXIf", exif);
        if (metadata.Xmp is { } xmp) yield return PngText.Encode(PngText.XmpKey, xmp.AsSpan().TrimEnd((byte)0).ToArray());
        if (PhotoshopResources.HasMoreThanIptc(metadata.Photoshop)) yield return PngText.EncodeRawProfile("8bim", metadata.Photoshop!);
        if (PhotoshopResources.Iptc(metadata.Photoshop) is { } iptc) yield return PngText.EncodeRawProfile("iptc", iptc);
        foreach ((_, byte[] comment) in metadata.JpegSegments.Where(segment => segment.Marker == JpegLayout.Comment))
            yield return PngText.Encode("Comment", Encoding.UTF8.GetBytes((Utf8.IsValid(comment) ? Encoding.UTF8 : Encoding.Latin1).GetString(comment).Replace("\0", "", StringComparison.Ordinal)));
    }
}
