using System.Numerics;
using System.Text;

namespace Enhance.Core.Tests.Colour;

/// <summary>Writes ICC profiles.</summary>
internal static class Icc
{
    public static byte[] Word(int value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    public static byte[] Number(double value) => Word((int)Math.Round(value * 65536));

    public static byte[] Xyz(Vector3 xyz) => [.. "XYZ \0\0\0\0"u8, .. Number(xyz.X), .. Number(xyz.Y), .. Number(xyz.Z)];

    /// <param name="spaces">The device's and the connection space's signatures.</param>
    /// <param name="tags">Names and contents.</param>
    public static byte[] Profile(string spaces, params (string Name, byte[] Data)[] tags)
    {
        List<byte> table = [.. Word(tags.Length)], data = [];
        int start = 132 + 12 * tags.Length;
        foreach ((string name, byte[] tag) in tags)
        {
            table.AddRange([.. Encoding.ASCII.GetBytes(name), .. Word(start + data.Count), .. Word(tag.Length)]);
            data.AddRange([.. tag, .. new byte[-tag.Length & 3]]);
        }

        return
        [
            .. Word(start + data.Count), .. Word(0), .. Word(0x04200000), .. Encoding.ASCII.GetBytes("mntr" + spaces), .. new byte[12], .. "acsp"u8,
            .. new byte[28], .. Xyz(new(0.9642f, 1, 0.8249f))[8..], .. new byte[48], .. table, .. data,
        ];
    }
}
