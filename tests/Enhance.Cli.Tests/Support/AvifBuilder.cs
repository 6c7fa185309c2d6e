using System.Text;
using static Enhance.Cli.Metadata.BigEndian;

namespace Enhance.Cli.Tests.Support;

/// <summary>Writes AVIF files that libvips cannot. Items count from 1 in the order in which they are added.</summary>
/// <param name="wide">The other layout: long ids and property numbers, and data in two pieces inside the index.</param>
internal sealed class AvifBuilder(bool wide = false)
{
    private readonly List<(string Type, byte[] Data, byte[][] Properties)> items = [];
    private readonly List<byte[]> links = [];

    public static byte[] Colour(bool limited, int primaries = 1, int curve = 13) =>
        Box("colr", [.. "nclx"u8, .. UInt16(primaries), .. UInt16(curve), .. UInt16(6), (byte)(limited ? 0 : 0x80)]);

    public static byte[] Auxiliary(string kind) =>
        FullBox("auxC", 0, 0, Encoding.ASCII.GetBytes($"urn:mpeg:mpegB:cicp:systems:auxiliary:{kind}\0"));

    public AvifBuilder Picture(Av1Stream stream, params byte[][] properties)
    {
        byte[] configuration = Box("av1C", Convert.FromHexString(stream.Configuration));
        items.Add(("av01", Convert.FromHexString(stream.Data), [Size(Av1Stream.Side), configuration, .. properties]));
        return this;
    }

    /// <summary>Adds the grid and then its two tiles, side by side. They are not marked as hidden.</summary>
    public AvifBuilder Grid(Av1Stream tile, byte[][] properties, params byte[][] tileProperties)
    {
        const int width = 2 * Av1Stream.Side;
        items.Add(("grid", [0, 0, 0, 1, .. UInt16(width), .. UInt16(Av1Stream.Side)], [Size(width), .. properties]));
        return Link("dimg", items.Count, items.Count + 1, items.Count + 2).Picture(tile, tileProperties).Picture(tile, tileProperties);
    }

    public AvifBuilder Alpha(Av1Stream stream, int of = 1) => Picture(stream, Auxiliary("alpha")).Link("auxl", items.Count, of);

    public AvifBuilder Link(string type, int from, params int[] to)
    {
        links.Add(Box(type, [.. Id(from), .. UInt16(to.Length), .. to.SelectMany(Id)]));
        return this;
    }

    public byte[] Build(int primary = 1)
    {
        byte[] type = Box("ftyp", [.. "avif\0\0\0\0avifmif1miaf"u8]), data = [.. items.SelectMany(item => item.Data)];
        if (wide) return [.. type, .. Index(primary, 0, Box("idat", data))];
        return [.. type, .. Index(primary, type.Length + Index(primary, 0, []).Length + 8, []), .. Box("mdat", data)];
    }

    private static byte[] Box(string type, byte[] body) => [.. UInt32(body.Length + 8), .. Encoding.ASCII.GetBytes(type), .. body];

    private static byte[] FullBox(string type, int version, int flags, byte[] body) =>
        Box(type, [.. UInt32((version << 24) | flags), .. body]);

    private static byte[] Size(int width) => FullBox("ispe", 0, 0, [.. UInt32(width), .. UInt32(Av1Stream.Side)]);

    private byte[] Id(int id) => wide ? UInt32(id) : UInt16(id);

    private byte[] Index(int primary, int offset, byte[] data)
    {
        const int firstPiece = 5;
        int version = wide ? 1 : 0, id = 0, property = 0;
        List<byte> entries = [], places = [], owners = [];
        foreach ((string type, byte[] bytes, byte[][] properties) in items)
        {
            entries.AddRange(FullBox("infe", 2 + version, 0, [.. Id(++id), 0, 0, .. Encoding.ASCII.GetBytes(type), 0]));
            byte[] whole = [0, 0, .. UInt32(0), 0, 1, .. UInt32(offset), .. UInt32(bytes.Length)];
            byte[] pieces = [.. UInt32(0), .. UInt32(firstPiece), .. UInt32(firstPiece), .. UInt32(bytes.Length - firstPiece)];
            places.AddRange([.. Id(id), .. wide ? [0, 1, 0, 0, .. UInt32(offset), 0, 2, .. pieces] : whole]);
            owners.AddRange([.. Id(id), (byte)properties.Length]);
            owners.AddRange(properties.SelectMany(_ => wide ? UInt16(++property) : [(byte)++property]));
            offset += bytes.Length;
        }

        byte[] all = Box("ipco", [.. items.SelectMany(item => item.Properties).SelectMany(bytes => bytes)]);
        return FullBox("meta", 0, 0,
        [
            .. FullBox("hdlr", 0, 0, [.. UInt32(0), .. "pict"u8, .. new byte[13]]),
            .. FullBox("pitm", version, 0, Id(primary)),
            .. FullBox("iloc", 2 * version, 0, [0x44, 0x40, .. Id(items.Count), .. places]),
            .. FullBox("iinf", version, 0, [.. Id(items.Count), .. entries]),
            .. links.Count == 0 ? [] : FullBox("iref", version, 0, [.. links.SelectMany(link => link)]),
            .. Box("iprp", [.. all, .. FullBox("ipma", version, version, [.. UInt32(items.Count), .. owners])]),
            .. data,
        ]);
    }
}
