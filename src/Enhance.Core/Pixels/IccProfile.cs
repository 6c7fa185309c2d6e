using static System.Buffers.Binary.BinaryPrimitives;

namespace Enhance.Core.Pixels;

/// <summary>Reads matrix and grey ICC profiles, v2 and v4. It trusts no size or offset in them.</summary>
internal readonly ref struct IccProfile(ReadOnlySpan<byte> bytes)
{
    private const int TagCountAt = 128, TagsAt = 132, TagEntry = 12;

    private const string Damaged = "the colour profile is damaged", TableBased = "the colour profile is table-based";

    private readonly ReadOnlySpan<byte> bytes = bytes;

    /// <summary>The space it describes, or why it cannot be used.</summary>
    public (ColourSpace? Space, string? Fault) Read()
    {
        if (bytes.Length < TagsAt || !bytes[36..].StartsWith("acsp"u8)) return (null, Damaged);
        bool grey = bytes[16..].StartsWith("GRAY"u8);
        if (!grey && !bytes[16..].StartsWith("RGB "u8)) return (null, "the colour profile is not for RGB or grey");

        // A profile with both tables and a matrix is closer to its matrix than to sRGB.
        if ((grey ? ReadGrey() : ReadMatrix()) is { } space) return (space, null);
        return (null, Tag("A2B0"u8).IsEmpty && Tag("A2B1"u8).IsEmpty && Tag("D2B0"u8).IsEmpty ? Damaged : TableBased);
    }

    private static double LightOfLightness(double lightness) => lightness > 0.08 ? Math.Pow((lightness + 0.16) / 1.16, 3) : lightness * 2700 / 24389;

    private ColourSpace? ReadGrey()
    {
        if (IccCurve.Read(Tag("kTRC"u8)) is not { } stated) return null;
        bool givesLightness = bytes[20..].StartsWith("Lab "u8);
        return ToneCurve.From(givesLightness ? x => LightOfLightness(stated(x)) : stated) is { } curve ? new ColourSpace(curve, Matrix4x4.Identity) : null;
    }

    private ColourSpace? ReadMatrix()
    {
        if (Xyz("rXYZ"u8) is not { } r || Xyz("gXYZ"u8) is not { } g || Xyz("bXYZ"u8) is not { } b || Primaries.ToSrgb(r, g, b) is not { } toSrgb) return null;
        ReadOnlySpan<byte> redTag = Tag("rTRC"u8), greenTag = Tag("gTRC"u8), blueTag = Tag("bTRC"u8);
        ToneCurve? red = Curve(redTag), green = greenTag.SequenceEqual(redTag) ? red : Curve(greenTag), blue = blueTag.SequenceEqual(redTag) ? red : Curve(blueTag);
        return red is null || green is null || blue is null ? null : new ColourSpace([red, green, blue], toSrgb);
    }

    private static ToneCurve? Curve(ReadOnlySpan<byte> tag) => IccCurve.Read(tag) is { } stated ? ToneCurve.From(stated) : null;

    private Vector3? Xyz(ReadOnlySpan<byte> name)
    {
        ReadOnlySpan<byte> tag = Tag(name);
        return tag.Length >= 20 && tag.StartsWith("XYZ "u8)
            ? new Vector3((float)IccCurve.Number(tag, 2), (float)IccCurve.Number(tag, 3), (float)IccCurve.Number(tag, 4))
            : null;
    }

    /// <summary>As much of a tag as is there: empty if it is missing.</summary>
    private ReadOnlySpan<byte> Tag(ReadOnlySpan<byte> name)
    {
        long count = Math.Min(ReadUInt32BigEndian(bytes[TagCountAt..]), (bytes.Length - TagsAt) / TagEntry);
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<byte> entry = bytes.Slice(TagsAt + i * TagEntry, TagEntry);
            if (!entry.StartsWith(name)) continue;
            long start = Math.Min(ReadUInt32BigEndian(entry[4..]), bytes.Length);
            return bytes.Slice((int)start, (int)Math.Min(ReadUInt32BigEndian(entry[8..]), bytes.Length - start));
        }

        return [];
    }
}
