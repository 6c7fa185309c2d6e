namespace Enhance.Cli.Metadata;

/// <summary>A directory of tags: the structure that TIFF files and EXIF blocks share.</summary>
internal sealed class TiffDirectory
{
    public SortedDictionary<TiffTag, TiffField> Fields { get; } = [];

    /// <summary>The EXIF, GPS and interoperability directories that it points to.</summary>
    public Dictionary<TiffTag, TiffDirectory> Children { get; } = [];

    /// <summary>Where the offset of the next directory was read from.</summary>
    public long LinkPosition { get; set; }

    /// <summary>It, or one of its values, lies beyond the end of the file.</summary>
    public bool IsCutShort { get; set; }

    /// <summary>Where it was read from.</summary>
    public long Position { get; init; }

    public long? Number(TiffTag tag) => Fields.GetValueOrDefault(tag)?.Number;

    public IEnumerable<long> Numbers(TiffTag tag) => Fields.GetValueOrDefault(tag)?.Numbers ?? [];

    public byte[]? Bytes(TiffTag tag) => Fields.GetValueOrDefault(tag)?.Value;

    /// <summary>Writes the directory at the end of a little-endian TIFF, and makes it the only one.</summary>
    public void AppendAsFirst(Stream tiff)
    {
        using var writer = new BinaryWriter(tiff, System.Text.Encoding.ASCII, leaveOpen: true);
        tiff.Seek(0, SeekOrigin.End);
        uint offset = Append(writer);
        tiff.Position = 4;
        writer.Write(offset);
    }

    private uint Append(BinaryWriter writer)
    {
        var entries = new SortedDictionary<TiffTag, (ushort Type, uint Count, uint ValueOrOffset)>();
        foreach ((TiffTag tag, TiffDirectory child) in Children) entries[tag] = (TiffField.Long, 1, child.Append(writer));
        foreach ((TiffTag tag, TiffField field) in Fields)
        {
            bool fitsInEntry = field.Value.Length <= 4;
            entries[tag] = (field.Type, (uint)field.Count, fitsInEntry ? BitConverter.ToUInt32([.. field.Value, 0, 0, 0, 0]) : Align(writer));
            if (!fitsInEntry) writer.Write(field.Value);
        }

        uint offset = Align(writer);
        writer.Write((ushort)entries.Count);
        foreach ((TiffTag tag, (ushort type, uint count, uint valueOrOffset)) in entries)
        {
            writer.Write((ushort)tag);
            writer.Write(type);
            writer.Write(count);
            writer.Write(valueOrOffset);
        }

        writer.Write(0u);
        return offset;
    }

    private static uint Align(BinaryWriter writer)
    {
        if (writer.BaseStream.Position % 2 != 0) writer.Write((byte)0);
        return checked((uint)writer.BaseStream.Position);
    }
}
