namespace Enhance.Cli.Metadata;

/// <summary>Reads the directories of a TIFF file or EXIF block. Damaged entries are left out, as bad metadata must not cost the photo.</summary>
internal sealed class TiffReader
{
    private const int MaxDirectories = 10_000;

    private readonly Stream stream;
    private readonly long length;

    /// <summary>Honest entries do not overlap, nor do values, so neither add up to more than the file.</summary>
    private long entryBytesLeft, valueBytesLeft;

    private TiffReader(Stream stream, bool isBigEndian, bool isBigTiff)
    {
        (this.stream, IsBigEndian, IsBigTiff) = (stream, isBigEndian, isBigTiff);
        length = entryBytesLeft = valueBytesLeft = stream.Length;
    }

    public bool IsBigEndian { get; }

    public bool IsBigTiff { get; }

    /// <summary>The bytes in an offset or a count, which is also where the header has the offset of the first directory.</summary>
    public int OffsetSize => IsBigTiff ? 8 : 4;

    /// <summary>Null unless the stream starts with a TIFF header.</summary>
    public static TiffReader? Open(Stream stream) => stream.ReadAt(0, 4) switch
    {
        [(byte)'I', (byte)'I', (42 or 43) and var version, 0] => new TiffReader(stream, isBigEndian: false, version == 43),
        [(byte)'M', (byte)'M', 0, (42 or 43) and var version] => new TiffReader(stream, isBigEndian: true, version == 43),
        _ => null,
    };

    public TiffDirectory First() => Read(Number(OffsetSize, OffsetSize), depth: 0);

    public TiffDirectory After(TiffDirectory directory) => Read(Next(directory), depth: 0);

    /// <summary>Every image's directory, once, each followed by those below it. The first is always there, if empty.</summary>
    public List<TiffDirectory> Images()
    {
        List<TiffDirectory> images = [];
        HashSet<long> seen = [];
        var pending = new Stack<long>();
        pending.Push(Number(OffsetSize, OffsetSize));
        while (seen.Count < MaxDirectories && pending.TryPop(out long offset))
        {
            if (!seen.Add(offset)) continue;
            TiffDirectory image = Read(offset, depth: 0);
            if (images.Count == 0 || image.Fields.ContainsKey(TiffTag.ImageWidth) || image.IsCutShort) images.Add(image);
            pending.Push(Next(image));
            foreach (long below in image.Numbers(TiffTag.SubDirectories).Take(MaxDirectories).Reverse()) pending.Push(below);
        }

        return images;
    }

    /// <summary>A number as this file would store it.</summary>
    public byte[] Encode(long number, int size)
    {
        byte[] bytes = BitConverter.GetBytes(number)[..size];
        if (IsBigEndian) Array.Reverse(bytes);
        return bytes;
    }

    private long Next(TiffDirectory directory) => directory.LinkPosition == 0 ? 0 : Number(directory.LinkPosition, OffsetSize);

    private TiffDirectory Read(long offset, int depth)
    {
        var directory = new TiffDirectory { Position = offset };
        if (offset < 8) return directory;
        int countSize = IsBigTiff ? 8 : 2, entrySize = 4 + 2 * OffsetSize;
        long link = offset + countSize + Math.Min(Number(offset, countSize), ushort.MaxValue) * entrySize;
        directory.IsCutShort = link > length;
        if (link + OffsetSize <= length) directory.LinkPosition = link;
        for (long entry = offset + countSize; entry + entrySize <= Math.Min(link, length) && (entryBytesLeft -= entrySize) >= 0; entry += entrySize)
        {
            ReadField(entry, directory);
        }

        foreach (TiffTag pointer in (ReadOnlySpan<TiffTag>)[TiffTag.ExifDirectory, TiffTag.GpsDirectory, TiffTag.InteroperabilityDirectory])
        {
            if (directory.Fields.Remove(pointer, out TiffField? field) && depth < 2) directory.Children[pointer] = Read(field.Number, depth + 1);
        }

        return directory;
    }

    private void ReadField(long entry, TiffDirectory directory)
    {
        (var tag, ushort type) = ((TiffTag)Number(entry, 2), (ushort)Number(entry + 2, 2));
        long size = Math.Min(Number(entry + 4, OffsetSize), uint.MaxValue) * TiffField.ValueSize(type), start = entry + 4 + OffsetSize;
        bool isInEntry = size <= OffsetSize;
        if (!isInEntry) start = Number(start, OffsetSize);
        bool isCutShort = start + size > length;
        directory.IsCutShort |= isCutShort;

        // Layers can be larger than the picture, and it matters only that they are there.
        if (tag == TiffTag.PhotoshopLayers) size = Math.Min(size, TiffField.ValueSize(type));
        if (isCutShort || size == 0 || (!isInEntry && size > Math.Min(valueBytesLeft, Array.MaxLength))) return;

        if (!isInEntry) valueBytesLeft -= size;
        byte[] value = stream.ReadAt(start, (int)size);
        int word = TiffField.WordSize(type);
        for (int i = 0; IsBigEndian && word > 1 && i < value.Length; i += word) value.AsSpan(i, word).Reverse();
        directory.Fields.TryAdd(tag, new TiffField(type, value, entry, start));
    }

    private long Number(long position, int size)
    {
        byte[] bytes = stream.ReadAt(position, size);
        if (IsBigEndian) Array.Reverse(bytes);
        return bytes.Length < size ? 0 : TiffField.ToNumber(bytes);
    }
}
