using System.Buffers.Binary;
using System.Text;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>Reads what libvips does not report of an AVIF file: its length, its colour, its samples and its further content.</summary>
internal static class AvifFile
{
    private const int MaxIndexLength = 16 << 20;

    /// <summary>Codes of ITU-T H.273.</summary>
    private const int NoMatrix = 0, Unspecified = 2;

    public static Contents Read(Stream file)
    {
        byte[] index = [];
        List<string> extras = [];
        long position = 0;
        bool isTruncated = false;
        while (file.ReadAt(position, 16) is { Length: >= 8 } header && Encoding.Latin1.GetString(header, 4, 4) is var type && type.All(char.IsAsciiLetterOrDigit))
        {
            long length = BinaryPrimitives.ReadUInt32BigEndian(header);
            if (length == 1 && header.Length == 16) length = BinaryPrimitives.ReadInt64BigEndian(header.AsSpan(8));
            if (length == 0) length = file.Length - position;
            isTruncated = length > file.Length - position;
            if (length < 8 || isTruncated) break;
            if (type == "meta" && index.Length == 0) index = file.ReadAt(position, (int)Math.Min(length, MaxIndexLength));
            if (type is "moov" or "mpvd") extras.Add(type == "moov" ? Extra.Animation : Extra.Video);
            position += length;
        }

        // For these a search will do: the index holds little but the names of boxes and items.
        extras.AddRange([.. Extra.NamedIn(index), .. new Trailer(file, position).Extras]);
        if (Has("tmap"u8)) extras.Add(Extra.GainMap);
        if (Has("ster\0\0\0\0"u8)) extras.Add(Extra.StereoView);
        var picture = new AvifPicture(new AvifIndex(index));
        (int primaries, int curve, int matrix, _) = picture.ReadCodes() ?? (Unspecified, Unspecified, Unspecified, false);
        var stated = StatedColour.OfCodes(primaries, curve);
        if (stated.IsHdr) throw new UserException("it is an HDR AVIF (PQ or HLG), which cannot be enhanced; export it as an ordinary photo first");
        return new Contents(new PhotoMetadata { Colour = stated })
        {
            IsTruncated = isTruncated || (position < file.Length && index.Length == 0),

            // Only without a conversion from RGB can it be lossless.
            IsLossless = matrix == NoMatrix,
            Frames = picture.CountFrames(),
            AvifSamples = picture.ReadSamples(file),

            // The file's own rotation counts, and EXIF at most repeats it.
            Orientation = Has("irot"u8) || Has("imir"u8) ? null : default(Orientation),
            DecodesUpright = true,
            Extras = extras,
        };

        bool Has(ReadOnlySpan<byte> name) => index.AsSpan().IndexOf(name) >= 0;
    }
}
