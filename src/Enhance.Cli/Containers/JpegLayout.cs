namespace Enhance.Cli.Containers;

/// <summary>Walks one JPEG picture from marker to marker, as libjpeg would, without decoding it.</summary>
internal sealed class JpegLayout
{
    public const byte App0 = 0xE0, App15 = 0xEF, Comment = 0xFE;
    private const byte HuffmanTables = 0xC4, ArithmeticTables = 0xCC, StartOfImage = 0xD8, EndOfImage = 0xD9, StartOfScan = 0xDA, RestartInterval = 0xDD;
    private const int MaxSegments = 20_000;

    /// <summary>For each component, a bit for each coefficient that no scan has finished yet.</summary>
    private readonly Dictionary<byte, ulong> unfinished = [];
    private bool isProgressive;

    public JpegLayout(Stream file, long start)
    {
        long position = End = start + 2;
        bool inScan = false;
        for (int count = 0; count < MaxSegments; count++)
        {
            long at = NextMarker(file, position, out long dataEnd);
            if (inScan) End = dataEnd;
            if (at < 0) return;

            // Stray bytes become the fill that may precede any marker.
            if (!inScan && at - position is > 0 and < ushort.MaxValue) Repairs.Add(new Patch(position, [.. Enumerable.Repeat((byte)0xFF, (int)(at - position))]));
            byte[] header = file.ReadAt(at, 4);
            byte marker = header[1];
            if (marker == EndOfImage) (End, HasEndMarker) = (at + 2, true);
            bool mayFollowPixels = marker is HuffmanTables or (>= StartOfScan and <= RestartInterval) or (>= App0 and <= App15) or Comment;
            if (marker is EndOfImage or StartOfImage || header.Length < 4 || (HasAllScans && !mayFollowPixels)) return;

            int length = Math.Max(0, (header[2] << 8 | header[3]) - 2);
            Read(marker, at + 4, file.ReadAt(at + 4, length));
            (position, inScan) = (at + 4 + length, marker == StartOfScan);
        }
    }

    /// <summary>The application segments and comments, with where their content starts.</summary>
    public List<(byte Marker, long Position, byte[] Content)> Segments { get; } = [];

    /// <summary>Mends harmless quirks. libjpeg reports only its first warning, so one of these would hide the loss of pixels.</summary>
    public List<Patch> Repairs { get; } = [];

    /// <summary>Where the last scan's pixels start.</summary>
    public long LastScan { get; private set; }

    /// <summary>Just past the end marker, or without one, the pixels.</summary>
    public long End { get; private set; }

    public bool HasEndMarker { get; }

    /// <summary>libjpeg does not notice when whole scans are missing.</summary>
    public bool HasAllScans { get; private set; }

    public int Width { get; private set; }

    public int Components => unfinished.Count;

    /// <summary>The position of the next marker but a restart, or -1.</summary>
    /// <param name="file">The file.</param>
    /// <param name="position">Where to start.</param>
    /// <param name="dataEnd">The same, or failing that where the file ends, less the zeros that an interrupted copy leaves and that would decode as pixels.</param>
    private static long NextMarker(Stream file, long position, out long dataEnd)
    {
        const int plausibleZeros = 8;
        Span<byte> buffer = stackalloc byte[4096];
        for (dataEnd = position; ; position += buffer.Length - 1)
        {
            file.Position = position;
            Span<byte> bytes = buffer[..file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
            for (int i = 0; bytes[i..].IndexOf((byte)0xFF) is >= 0 and int skipped && (i += skipped + 1) < bytes.Length;)
            {
                if (bytes[i] is not (0 or 1 or 0xFF or (>= 0xD0 and <= 0xD7))) return dataEnd = position + i - 1;
            }

            if (bytes.LastIndexOfAnyExcept((byte)0) is >= 0 and int last) dataEnd = Math.Min(position + last + 1 + plausibleZeros, position + bytes.Length);
            if (bytes.Length < buffer.Length) return -1;
        }
    }

    private void Read(byte marker, long position, byte[] content)
    {
        if (marker is (>= App0 and <= App15) or Comment)
        {
            Segments.Add((marker, position, content));
            if (marker == App0 && content is [(byte)'J', (byte)'F', (byte)'I', (byte)'F', 0, not 1, ..]) Repairs.Add(new Patch(position + 5, [1]));
        }
        else if (marker is >= 0xC0 and <= 0xCF and not (HuffmanTables or ArithmeticTables) && content.Length > 6)
        {
            (isProgressive, Width) = (marker % 4 == 2, content[3] << 8 | content[4]);
            for (int i = 6; i < content.Length; i += 3) unfinished[content[i]] = ulong.MaxValue;
        }
        else if (marker == StartOfScan && content is [_, .. byte[] components, byte first, byte last, byte precision])
        {
            LastScan = position + content.Length;

            // Samsung leaves the last three bytes at zero; only a progressive file needs them.
            if (!isProgressive) Repairs.Add(new Patch(position + content.Length - 3, [0, 63, 0]));
            ulong finished = !isProgressive ? ulong.MaxValue : precision % 16 == 0 ? ulong.MaxValue << first & ulong.MaxValue >> (63 - last) : 0;
            for (int i = 0; i < components.Length; i += 2)
            {
                if (unfinished.ContainsKey(components[i])) unfinished[components[i]] &= ~finished;
            }

            HasAllScans = unfinished.Count > 0;
            foreach (ulong left in unfinished.Values) HasAllScans &= left == 0;
        }
    }
}
