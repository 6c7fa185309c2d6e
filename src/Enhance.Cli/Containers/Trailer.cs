using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>What follows the end of a picture. The bytes are examined, because makers' tables differ and editors leave them out of date.</summary>
internal sealed class Trailer
{
    /// <summary>Too little for a picture or a video. Beyond the limit, whatever there is counts as content.</summary>
    private const int MaxNote = 4096, MaxExamined = 32 << 20, MaxPictures = 32;

    /// <param name="file">The whole file.</param>
    /// <param name="start">Where the picture ends.</param>
    /// <param name="identify">Names the JPEG at a position in the file, or gives null for a preview.</param>
    public Trailer(Stream file, long start, Func<long, JpegLayout, string?>? identify = null)
    {
        byte[] bytes = file.ReadAt(start, MaxExamined);
        if (bytes.Length == 0) return;
        Extras.AddRange(NamedIn(bytes));
        int video = FindVideo(bytes), end = video < 0 ? bytes.Length : video, position = 0, unexplained = 0;

        // Sony spoils the first byte of its previews, so the search is for the second.
        using var pictures = new MemoryStream(bytes, 0, end);
        for (int tries = 0, from = 1; tries < MaxPictures && from < end && bytes.AsSpan(from..end).IndexOf((ReadOnlySpan<byte>)[0xD8, 0xFF]) is >= 0 and int skipped; tries++)
        {
            int at = from + skipped - 1;
            from = at + 2;
            if (at + 3 >= end || bytes[at + 3] < 0xC0 || new JpegLayout(pictures, at) is not { HasAllScans: true, HasEndMarker: true } picture) continue;
            string? name = identify is null ? Extra.Pictures : identify(start + at, picture);
            if (name is not null && Extra.NamedIn(bytes.AsSpan(at..(int)picture.End)).Count == 0) Extras.Add(name);

            // Cameras align a preview with whatever was in their memory.
            if (name is not null || at - position > ushort.MaxValue) unexplained += Variety(bytes.AsSpan(position..at));
            (position, from) = ((int)picture.End, (int)picture.End + 1);
        }

        int rest = Variety(bytes.AsSpan(position..end));
        if (Extras.Count > 0) return;
        if (unexplained + rest > MaxNote || start + bytes.Length < file.Length) Extras.Add(Extra.UnknownData);
        else if (rest > 2) Note = bytes[position..];
    }

    public List<string> Extras { get; } = [];

    /// <summary>A short record that is neither padding nor a preview, if there is nothing more.</summary>
    public byte[] Note { get; } = [];

    public static List<string> NamedIn(ReadOnlySpan<byte> bytes) => FindVideo(bytes) < 0 ? Extra.NamedIn(bytes) : [Extra.Video, .. Extra.NamedIn(bytes)];

    /// <summary>MP4 and QuickTime files start with a short "ftyp" box.</summary>
    private static int FindVideo(ReadOnlySpan<byte> bytes)
    {
        for (int i = 4; i < bytes.Length && bytes[i..].IndexOf("ftyp"u8) is >= 0 and int skipped; i++)
        {
            i += skipped;
            if (bytes[(i - 4)..] is [0, 0, 0, ..]) return i - 4;
        }

        return -1;
    }

    /// <summary>The size without padding, which repeats one byte.</summary>
    private static int Variety(ReadOnlySpan<byte> bytes)
    {
        int runs = 0;
        for (; bytes.Length > 0 && runs <= MaxNote && bytes.IndexOfAnyExcept(bytes[0]) is > 0 and int run; runs++) bytes = bytes[run..];
        return runs;
    }
}
