namespace Enhance.Cli.Containers;

/// <summary>Reads fields of any width, highest bit first. Past the end it gives zeros, so a caller need check only once.</summary>
internal sealed class BitReader(ReadOnlyMemory<byte> bytes)
{
    private long position;

    public bool IsOverrun => position > 8L * bytes.Length;

    /// <summary>From the next whole byte on.</summary>
    public ReadOnlyMemory<byte> Rest => bytes[(int)Math.Min((position + 7) / 8, bytes.Length)..];

    public long Read(int bits)
    {
        long value = 0;
        for (int i = 0; i < bits; i++) value = (value << 1) | (Flag() ? 1L : 0);
        return value;
    }

    public bool Flag()
    {
        long at = position++;
        return !IsOverrun && (bytes.Span[(int)(at / 8)] & (0x80 >> (int)(at % 8))) != 0;
    }

    public void Skip(long bits) => position += bits;
}
