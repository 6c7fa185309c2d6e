namespace Enhance.Cli.Tests.Support;

/// <summary>Lays out uncompressed TIFFs of kinds that libvips does not write. Directories come before the pixels, as many programs have them.</summary>
internal sealed class TiffBuilder(bool bigEndian = false, bool bigTiff = false)
{
    private const int DirectoryRoom = 4096, Tile = 16;

    private readonly List<(SortedDictionary<int, (int Type, long[] Values)> Tags, byte[][] Parts, bool IsBelowFirst)> images = [];

    private int OffsetSize => bigTiff ? 8 : 4;

    /// <summary>Adds an 8-bit image: RGB or grey unless a tag says otherwise.</summary>
    public TiffBuilder Add(Image picture, bool tiled = false, bool planar = false, bool belowFirst = false)
    {
        Image[] planes = planar ? picture.Bandsplit() : [picture];
        byte[][] parts = [.. planes.SelectMany(plane => tiled ? Tiles(plane) : [plane.WriteToMemory<byte>()])];
        images.Add(([], parts, belowFirst));
        With(256, picture.Width).With(257, picture.Height).With(258, [.. Enumerable.Repeat(8L, picture.Bands)]).With(259, 1).With(262, picture.Bands < 3 ? 1 : 2).With(277, picture.Bands).With(284, planar ? 2 : 1);
        return tiled ? With(322, Tile).With(323, Tile) : With(278, picture.Height);
    }

    /// <summary>Gives the last image a tag of 16-bit numbers.</summary>
    public TiffBuilder With(int tag, params long[] values) => WithType(tag, 3, values);

    public TiffBuilder WithType(int tag, int type, params long[] values)
    {
        images[^1].Tags[tag] = (type, values);
        return this;
    }

    public TiffBuilder WithBytes(int tag, byte[] bytes) => WithType(tag, 7, [.. bytes.Select(value => (long)value)]);

    public TiffBuilder WithPixels(params byte[][] parts)
    {
        images[^1] = images[^1] with { Parts = parts };
        return this;
    }

    public TiffBuilder AsPreview() => WithType(254, 4, 1);

    public byte[] Build(bool loop = false)
    {
        using var file = new MemoryStream();
        file.Write([.. bigEndian ? "MM"u8 : "II"u8, .. Number(bigTiff ? 43 : 42, 2), .. bigTiff ? (byte[])[.. Number(8, 2), 0, 0] : [], .. Number(Start(0), OffsetSize)]);
        file.SetLength(Start(images.Count));
        long[] below = [.. images.Index().Where(image => image.Item.IsBelowFirst).Select(image => Start(image.Index))];
        if (below.Length > 0) images[0].Tags[330] = (4, below);
        foreach ((int index, var (tags, parts, isBelow)) in images.Index())
        {
            bool tiled = tags.ContainsKey(322);
            tags[tiled ? 324 : 273] = (4, [.. parts.Select(Append)]);
            tags[tiled ? 325 : 279] = (4, [.. parts.Select(part => (long)part.Length)]);
            int next = isBelow ? -1 : images.FindIndex(index + 1, image => !image.IsBelowFirst);
            file.Position = Start(index);
            file.Write(Directory(tags, Start(index), next >= 0 ? Start(next) : loop ? Start(0) : 0));
        }

        return file.ToArray();

        long Append(byte[] part)
        {
            long start = file.Seek(0, SeekOrigin.End);
            file.Write(part);
            return start;
        }
    }

    private static long Start(int index) => 16 + index * DirectoryRoom;

    private static IEnumerable<byte[]> Tiles(Image image) =>
        from top in Enumerable.Range(0, (image.Height + Tile - 1) / Tile)
        from left in Enumerable.Range(0, (image.Width + Tile - 1) / Tile)
        select image.Embed(-left * Tile, -top * Tile, Tile, Tile).WriteToMemory<byte>();

    private byte[] Directory(SortedDictionary<int, (int Type, long[] Values)> tags, long start, long next)
    {
        List<byte> entries = [.. Number(tags.Count, bigTiff ? 8 : 2)], values = [];
        long valuesStart = start + entries.Count + tags.Count * (4 + 2 * OffsetSize) + OffsetSize;
        foreach ((int tag, (int type, long[] numbers)) in tags)
        {
            byte[] bytes = [.. numbers.SelectMany(number => Number(number, type switch { 3 => 2, 4 or 5 => 4, _ => 1 }))];
            entries.AddRange([.. Number(tag, 2), .. Number(type, 2), .. Number(type == 5 ? numbers.Length / 2 : numbers.Length, OffsetSize)]);
            entries.AddRange(bytes.Length <= OffsetSize ? [.. bytes, .. new byte[OffsetSize - bytes.Length]] : Number(valuesStart + values.Count, OffsetSize));
            if (bytes.Length > OffsetSize) values.AddRange(bytes);
        }

        return [.. entries, .. Number(next, OffsetSize), .. values];
    }

    private byte[] Number(long value, int size) => bigEndian ? [.. Enumerable.Reverse(BitConverter.GetBytes(value)[..size])] : BitConverter.GetBytes(value)[..size];
}
