using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>A JPEG's Multi-Picture Format (MPF) index, which says what the pictures after the first are.</summary>
internal sealed class PictureIndex
{
    private const int PreviewClass = 1, GainMapClass = 5, Stereo = 0x020002, EntrySize = 16, WidestPreview = 2048;

    private readonly Dictionary<long, int> types = [];

    /// <param name="block">From its TIFF header on.</param>
    /// <param name="position">Where that is in the file; its offsets count from there.</param>
    public PictureIndex(byte[] block, long position)
    {
        byte[] entries = Exif.Read(block).Bytes(TiffTag.MultiPictureEntries) ?? [];
        for (int entry = EntrySize; entry + EntrySize <= entries.Length; entry += EntrySize) types[position + Word(entry + 8)] = (int)Word(entry) & 0xFFFFFF;

        uint Word(int at) => block[0] == 'M' ? System.Buffers.Binary.BinaryPrimitives.ReadUInt32BigEndian(entries.AsSpan(at)) : BitConverter.ToUInt32(entries, at);
    }

    /// <summary>The <see cref="Extra"/> that a picture is, or null for a preview.</summary>
    public string? Identify(long position, JpegLayout picture, JpegLayout main, bool hasMakerNote)
    {
        if (types.TryGetValue(position, out int type)) return (type >> 16) switch { PreviewClass => null, GainMapClass => Extra.GainMap, _ => type == Stereo ? Extra.StereoView : Extra.Pictures };

        // An editor may have moved the listed previews, and before MPF it was the maker note that pointed to one.
        bool expectsPreview = types.Count == 0 ? hasMakerNote : types.Values.All(listed => listed >> 16 == PreviewClass);
        return expectsPreview && picture.Components == 3 && picture.Width < Math.Min(main.Width, WidestPreview) ? null : Extra.Pictures;
    }
}
