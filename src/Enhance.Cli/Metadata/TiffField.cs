using System.Buffers.Binary;

namespace Enhance.Cli.Metadata;

/// <summary>One entry of a TIFF or EXIF directory.</summary>
/// <param name="Type">The TIFF code for the type of its values.</param>
/// <param name="Count">How many values it has.</param>
/// <param name="Value">The values, little-endian whatever the file's order.</param>
/// <param name="Position">Where its 12-byte entry was read from.</param>
internal sealed record TiffField(ushort Type, uint Count, byte[] Value, long Position)
{
    public const int EntrySize = 12;
    public const ushort Long = 4, Rational = 5, Bytes = 7;

    /// <summary>The first value, if it is a whole number.</summary>
    public uint? Number => (WordSize(Type), Value.Length) switch
    {
        (2, >= 2) => BinaryPrimitives.ReadUInt16LittleEndian(Value),
        (4, >= 4) => BinaryPrimitives.ReadUInt32LittleEndian(Value),
        _ => null,
    };

    /// <summary>The first value, if it is a fraction above zero.</summary>
    public double? Ratio => Type == Rational && (double)BitConverter.ToUInt32(Value) / BitConverter.ToUInt32(Value, 4) is > 0 and < 1e6 and var ratio ? ratio : null;

    /// <summary>Bytes in one value; 0 for an unknown type.</summary>
    public static int ValueSize(ushort type) => type switch
    {
        1 or 2 or 6 or 7 or 129 => 1,
        3 or 8 => 2,
        4 or 9 or 11 or 13 => 4,
        5 or 10 or 12 => 8,
        _ => 0,
    };

    /// <summary>Bytes that the byte order applies to: a rational is two words.</summary>
    public static int WordSize(ushort type) => type is 5 or 10 ? 4 : ValueSize(type);
}
