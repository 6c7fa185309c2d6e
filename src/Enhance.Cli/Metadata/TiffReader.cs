using System.Buffers.Binary;

namespace Enhance.Cli.Metadata;

/// <summary>Reads the directories of a TIFF file or EXIF block. Damaged entries are left out, as bad metadata must not cost the photo.</summary>
internal sealed class TiffReader
{
    private readonly Stream stream;

    /// <summary>Honest values do not overlap, so together they are no larger than the file.</summary>
    private long valueBytesLeft;

    private TiffReader(Stream stream, bool isBigEndian) => (this.stream, IsBigEndian, valueBytesLeft) = (stream, isBigEndian, stream.Length);

    public bool IsBigEndian { get; }

    /// <summary>Null unless the stream starts with a classic TIFF header.</summary>
    public static TiffReader? Open(Stream stream) => stream.ReadAt(0, 4) switch
    {
        [(byte)'I', (byte)'I', 42, 0] => new TiffReader(stream, isBigEndian: false),
        [(byte)'M', (byte)'M', 0, 42] => new TiffReader(stream, isBigEndian: true),
        _ => null,
    };

    /// <summary>The file stops before the end of its first directory, or of a value in it.</summary>
    public static bool IsTruncated(Stream tiff) => Open(tiff)?.First().IsCutShort ?? false;

    public TiffDirectory First() => Read(Number(4, 4), depth: 0);

    public TiffDirectory After(TiffDirectory directory) => Read(directory.LinkPosition == 0 ? 0 : Number(directory.LinkPosition, 4), depth: 0);

    private TiffDirectory Read(long offset, int depth)
    {
        var directory = new TiffDirectory();
        if (offset < 8) return directory;
        long link = offset + 2 + Number(offset, 2) * TiffField.EntrySize;
        directory.IsCutShort = link > stream.Length;
        if (link + 4 <= stream.Length) directory.LinkPosition = link;
        for (long entry = offset + 2; entry + TiffField.EntrySize <= Math.Min(link, stream.Length); entry += TiffField.EntrySize)
        {
            ReadField(entry, directory);
        }

        foreach (TiffTag pointer in (ReadOnlySpan<TiffTag>)[TiffTag.ExifDirectory, TiffTag.GpsDirectory, TiffTag.InteroperabilityDirectory])
        {
            if (directory.Fields.Remove(pointer, out TiffField? field) && depth < 2) directory.Children[pointer] = Read(field.Number ?? 0, depth + 1);
        }

        return directory;
    }

    private void ReadField(long entry, TiffDirectory directory)
    {
        ushort type = (ushort)Number(entry + 2, 2);
        uint count = Number(entry + 4, 4);
        long size = count * TiffField.ValueSize(type), start = size <= 4 ? entry + 8 : Number(entry + 8, 4);
        bool isCutShort = start + size > stream.Length;
        directory.IsCutShort |= isCutShort;
        if (isCutShort || size == 0 || size > Math.Min(valueBytesLeft, Array.MaxLength)) return;

        valueBytesLeft -= size;
        byte[] value = stream.ReadAt(start, (int)size);
        int word = TiffField.WordSize(type);
        for (int i = 0; IsBigEndian && word > 1 && i < value.Length; i += word) value.AsSpan(i, word).Reverse();
        directory.Fields.TryAdd((TiffTag)Number(entry, 2), new TiffField(type, count, value, entry));
    }

    private uint Number(long position, int size)
    {
        byte[] bytes = stream.ReadAt(position, size);
        if (IsBigEndian) Array.Reverse(bytes);
        return bytes.Length < size ? 0 : BinaryPrimitives.ReadUInt32LittleEndian([.. bytes, 0, 0]);
    }
}
