using System.Buffers.Binary;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>Reads the chunks that libvips passes over or garbles, wherever they are: some programs put EXIF after the pixels.</summary>
internal static class PngFile
{
    public const string CredentialsLeftOut = "its Content Credentials hold only for the original, and were left out";

    public static Contents Read(Stream file)
    {
        List<(string Type, byte[] Content)> kept = [];
        List<string> extras = [], warnings = [];
        Dictionary<string, byte[]?> blocks = [];
        (Resolution? resolution, int frames, string last, long end) = (null, 1, "", 0);
        foreach ((string type, long start, int length, long chunkEnd) in PngChunks.In(file))
        {
            (last, end) = (type, chunkEnd);
            if (type is "IDAT" or "fdAT") continue;
            byte[] content = file.ReadAt(start, length);
            if (type == "eXIf") blocks["exif"] = content;
            else if (type == "iCCP" && !blocks.ContainsKey("icc")) blocks["icc"] = PngText.Value("zTXt", content) is [_, ..] profile ? profile : content;
            else if (type == "acTL" && content.Length >= 4) frames = BinaryPrimitives.ReadInt32BigEndian(content);
            else if (type == "pHYs") resolution = ReadResolution(content);
            else if (type == "gdAT") extras.Add(Extra.GainMap);
            else if (type == "caBX") warnings.Add(CredentialsLeftOut);
            else if (PngText.Is(type) && BlockName(PngText.Key(content)) is { } name)
            {
                if (!blocks.ContainsKey(name)) blocks[name] = PngText.Key(content) == PngText.XmpKey ? PngText.Value(type, content) : PngText.FromRawProfile(PngText.Value(type, content));
                if (blocks[name] is null) warnings.Add($"its {name.ToUpperInvariant()} data is damaged and was left out");
            }
            else if (type is "gAMA" or "cHRM" or "sRGB" or "cICP" or "mDCV" or "tIME" || IsSafeToCopy(type)) kept.Add((type, content));
        }

        if (last == "IEND") extras.AddRange(new Trailer(file, end).Extras);
        byte[]? exif = blocks.GetValueOrDefault("exif") is { } block ? Exif.WithoutPrefix(block) : null;

        // Under the name "iptc", some programs store the bare records and others Photoshop's list.
        byte[]? iptc = blocks.GetValueOrDefault("iptc"), list = blocks.GetValueOrDefault("8bim");
        if (iptc is not (null or [0x1C, ..])) (list, iptc) = (list ?? iptc, PhotoshopResources.Iptc(iptc));
        return new Contents(new PhotoMetadata
        {
            Profile = blocks.GetValueOrDefault("icc") is [_, ..] icc ? icc : null,
            Colour = StatedColour.OfPng(type => kept.Find(chunk => chunk.Type == type).Content),
            Exif = exif,
            Xmp = blocks.GetValueOrDefault("xmp"),
            Photoshop = PhotoshopResources.ForResult(list, iptc),
            Resolution = resolution,
            PngChunks = kept,
        })
        {
            // One that only lacks its end marker has lost nothing.
            IsTruncated = last != "IEND" && end != file.Length,
            IsLossless = true,
            Frames = frames,
            Extras = extras,
            Warnings = warnings,
        };
    }

    /// <summary>ImageMagick repeats EXIF as text, which would go on stating the old orientation and sides.</summary>
    public static bool StatesOrientation((string Type, byte[] Content) chunk) => PngText.Is(chunk.Type) && PngText.Key(chunk.Content)
        is "exif:Orientation" or "tiff:Orientation" or "exif:ImageWidth" or "exif:ImageLength" or "exif:PixelXDimension" or "exif:PixelYDimension" or "exif:ExifImageWidth" or "exif:ExifImageLength";

    /// <summary>By the case of its first and last letters, a chunk says that it is optional and holds whatever the pixels are.</summary>
    private static bool IsSafeToCopy(string type) => type.All(char.IsAsciiLetter) && char.IsLower(type[0]) && char.IsLower(type[3]);

    private static string? BlockName(string key) => key == PngText.XmpKey ? "xmp" : !key.StartsWith(PngText.RawProfileKey, StringComparison.Ordinal) ? null
        : key[PngText.RawProfileKey.Length..].ToLowerInvariant() switch
        {
            "exif" or "app1" => "exif",
            "icc" or "icm" => "icc",
            ("xmp" or "iptc" or "8bim") and string name => name,
            _ => null,
        };

    private static Resolution? ReadResolution(byte[] content)
    {
        if (content.Length != 9) return null;
        (double x, double y) = (BinaryPrimitives.ReadUInt32BigEndian(content), BinaryPrimitives.ReadUInt32BigEndian(content.AsSpan(4)));
        return content[8] == 1 ? Resolution.Of(x / 100, y / 100, ResolutionUnit.Centimetre) : Resolution.Of(x, y, ResolutionUnit.None);
    }
}
