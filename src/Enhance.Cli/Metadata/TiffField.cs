namespace Enhance.Cli.Metadata;

/// <summary>One entry of a TIFF or EXIF directory.</summary>
/// <param name="Type">The TIFF code for the type of its values.</param>
/// <param name="Value">The values, little-endian whatever the file's order.</param>
/// <param name="Position">Where its entry was read from.</param>
/// <param name="ValuePosition">Where its values were read from.</param>
internal sealed record TiffField(ushort Type, byte[] Value, long Position = 0, long ValuePosition = 0)
{
    public const int EntrySize = 12;
    public const ushort Byte = 1, Short = 3, Long = 4, Rational = 5, Undefined = 7;

    public int Count => Value.Length / ValueSize(Type);

    /// <summary>The values as whole numbers, none below zero. A fraction gives two.</summary>
    public IEnumerable<long> Numbers
    {
        get
        {
            for (int size = WordSize(Type), i = 0; i < Value.Length; i += size) yield return ToNumber(Value.AsSpan(i, size));
        }
    }

    public long Number => ToNumber(Value.AsSpan(0, WordSize(Type)));

    /// <summary>Empty unless the values are fractions.</summary>
    public double[] Ratios => Type == Rational ? [.. Numbers.Chunk(2).Select(pair => (double)pair[0] / pair[1])] : [];

    public static long ToNumber(ReadOnlySpan<byte> littleEndian)
    {
        // Cut to 60 bits, so that adding an offset to a length cannot overflow.
        long number = 0;
        for (int i = 0; i < littleEndian.Length; i++) number |= (long)littleEndian[i] << (8 * i);
        return number & ((1L << 60) - 1);
    }

    /// <summary>Bytes in one value; 0 for an unknown type.</summary>
    public static int ValueSize(ushort type) => type switch
    {
        1 or 2 or 6 or 7 or 129 => 1,
        3 or 8 => 2,
        4 or 9 or 11 or 13 => 4,
        5 or 10 or 12 or 16 or 17 or 18 => 8,
        _ => 0,
    };

    /// <summary>Bytes that the byte order applies to: a rational is two words.</summary>
    public static int WordSize(ushort type) => type is 5 or 10 ? 4 : ValueSize(type);
}
