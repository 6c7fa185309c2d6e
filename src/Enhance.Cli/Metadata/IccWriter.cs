using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace Enhance.Cli.Metadata;

/// <summary>Makes a small version 4 profile, for a result whose format has no other way to state its colour space.</summary>
internal static class IccWriter
{
    private const int HeaderLength = 128, EntryLength = 12;
    private static readonly string[] ColourantTags = ["rXYZ", "gXYZ", "bXYZ"];
    private static readonly Vector3 D50 = new(0.9642f, 1, 0.8249f);
    private static readonly Matrix4x4 Bradford = Rows(new(0.8951f, -0.7502f, 0.0389f), new(0.2664f, 1.7135f, -0.0685f), new(-0.1614f, 0.0367f, 1.0296f));

    public static byte[] Describe(StatedColour colour, bool grey)
    {
        Chromaticities c = colour.Primaries ?? StatedColour.SrgbPrimaries;
        Vector3 white = Xyz(c.WhiteX, c.WhiteY) / (float)c.WhiteY;
        Matrix4x4 corners = Rows(Xyz(c.RedX, c.RedY), Xyz(c.GreenX, c.GreenY), Xyz(c.BlueX, c.BlueY));
        Matrix4x4 adapt = Bradford * Matrix4x4.CreateScale(Vector3.Transform(D50, Bradford) / Vector3.Transform(white, Bradford)) * Inverse(Bradford);
        Matrix4x4 toD50 = Matrix4x4.CreateScale(Vector3.Transform(white, Inverse(corners))) * corners * adapt;
        string name = colour == StatedColour.AdobeRgb ? "Compatible with Adobe RGB (1998)" : "The original's gamma and primaries";
        return Encode(name, colour.Gamma, grey ? [] : [.. Enumerable.Range(0, 3).Select(row => Tag("XYZ ", toD50[row, 0], toD50[row, 1], toD50[row, 2]))]);

        static Vector3 Xyz(double x, double y) => new((float)x, (float)y, (float)(1 - x - y));
    }

    /// <summary>A profile's primaries with sRGB's curve; null if it is not grey and has none.</summary>
    public static byte[]? WithSrgbCurve(byte[] profile, bool grey)
    {
        const int colourantLength = 20;
        List<byte[]> colourants = [];
        foreach (string tag in grey ? [] : ColourantTags)
        {
            int entry = profile.AsSpan().IndexOf(Encoding.ASCII.GetBytes(tag));
            long start = entry < 0 || entry + EntryLength > profile.Length ? profile.Length : BinaryPrimitives.ReadUInt32BigEndian(profile.AsSpan(entry + 4));
            if (start + colourantLength > profile.Length) return null;
            colourants.Add(profile.AsSpan((int)start, colourantLength).ToArray());
        }

        return Encode("The original's primaries with the sRGB curve", null, colourants);
    }

    private static byte[] Encode(string name, double? gamma, List<byte[]> colourants)
    {
        // A curve's first number is its kind.
        byte[] curve = gamma is null ? Tag("para", 3, 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045) : Tag("para", 0, 1 / gamma.Value), white = Tag("XYZ ", D50.X, D50.Y, D50.Z);
        List<(string Name, byte[] Content)> tags = [("desc", Text(name)), ("cprt", Text("No copyright")), ("wtpt", white), .. ColourantTags.Zip(colourants)];
        foreach (char channel in colourants.Count == 0 ? "k" : "rgb") tags.Add(($"{channel}TRC", curve));

        List<byte> table = [.. BigEndian.UInt32(tags.Count)], contents = [];
        int start = HeaderLength + 4 + tags.Count * EntryLength;
        foreach ((string tag, byte[] content) in tags)
        {
            table.AddRange([.. Encoding.ASCII.GetBytes(tag), .. BigEndian.UInt32(start + contents.Count), .. BigEndian.UInt32(content.Length)]);
            contents.AddRange([.. content, .. new byte[-content.Length & 3]]);
        }

        return
        [
            .. BigEndian.UInt32(start + contents.Count), 0, 0, 0, 0, 4, 0x20, 0, 0, .. colourants.Count == 0 ? "mntrGRAYXYZ "u8 : "mntrRGB XYZ "u8, .. new byte[12],
            .. "acsp"u8, .. new byte[28], .. white[8..], .. new byte[48], .. table, .. contents,
        ];
    }

    private static byte[] Tag(string type, params double[] numbers) => [.. Encoding.ASCII.GetBytes(type), 0, 0, 0, 0, .. numbers.SelectMany(number => BigEndian.UInt32((long)Math.Round(number * 65536)))];

    private static byte[] Text(string text) =>
        [.. "mluc\0\0\0\0"u8, .. BigEndian.UInt32(1), .. BigEndian.UInt32(12), .. "enUS"u8, .. BigEndian.UInt32(2 * text.Length), .. BigEndian.UInt32(28), .. Encoding.BigEndianUnicode.GetBytes(text)];

    private static Matrix4x4 Rows(Vector3 a, Vector3 b, Vector3 c) => new(a.X, a.Y, a.Z, 0, b.X, b.Y, b.Z, 0, c.X, c.Y, c.Z, 0, 0, 0, 0, 1);

    private static Matrix4x4 Inverse(Matrix4x4 matrix) => Matrix4x4.Invert(matrix, out Matrix4x4 inverse) ? inverse : Matrix4x4.Identity;
}
