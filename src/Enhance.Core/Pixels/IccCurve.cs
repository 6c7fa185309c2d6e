using static System.Buffers.Binary.BinaryPrimitives;

namespace Enhance.Core.Pixels;

/// <summary>Reads an ICC profile's curveType and parametricCurveType as functions from 0 to 1.</summary>
internal static class IccCurve
{
    private const int Header = 12;

    private static ReadOnlySpan<byte> ParametersByKind => [1, 3, 4, 5, 7];

    /// <summary>Null if the tag is no curve, or is cut short.</summary>
    public static Func<double, double>? Read(ReadOnlySpan<byte> tag) =>
        tag.Length < Header ? null
        : tag.StartsWith("curv"u8) ? ReadPoints(ReadUInt32BigEndian(tag[8..]), tag[Header..])
        : tag.StartsWith("para"u8) ? ReadFormula(ReadUInt16BigEndian(tag[8..]), tag[Header..])
        : null;

    /// <summary>An s15Fixed16Number.</summary>
    public static double Number(ReadOnlySpan<byte> numbers, int index) => ReadInt32BigEndian(numbers[(4 * index)..]) / 65536.0;

    private static Func<double, double>? ReadPoints(uint count, ReadOnlySpan<byte> data)
    {
        if (count > data.Length / 2) return null;
        if (count == 0) return x => x;
        ushort[] points = new ushort[count];
        for (int i = 0; i < points.Length; i++) points[i] = ReadUInt16BigEndian(data[(2 * i)..]);
        if (count == 1) return x => Math.Pow(x, points[0] / 256.0);
        if (GammaOf(points) is { } gamma) return x => Math.Pow(x, gamma);
        return x =>
        {
            double place = x * (points.Length - 1);
            int before = Math.Clamp((int)place, 0, points.Length - 2);
            return double.Lerp(points[before], points[before + 1], place - before) / ushort.MaxValue;
        };
    }

    /// <summary>The gamma that a long table was drawn from, if any. Near black, such a table is a staircase of rounding errors.</summary>
    private static double? GammaOf(ushort[] points)
    {
        if (points.Length < 256) return null;
        double last = points.Length - 1, gamma = Math.Log(points[points.Length / 2] / 65535.0, points.Length / 2 / last);
        for (int i = 0; i < points.Length; i++)
        {
            if (!(Math.Abs(65535 * Math.Pow(i / last, gamma) - points[i]) <= 2)) return null;
        }

        return gamma;
    }

    private static Func<double, double>? ReadFormula(int kind, ReadOnlySpan<byte> data)
    {
        if (kind >= ParametersByKind.Length || data.Length < 4 * ParametersByKind[kind]) return null;

        // The standard's g, a, b, c, d, e and f, with values that make the absent ones do nothing.
        double[] given = [1, 1, 0, 0, 0, 0, 0];
        for (int i = 0; i < ParametersByKind[kind]; i++) given[i] = Number(data, i);
        (double g, double a, double b, double c, double d, double e, double f) = (given[0], given[1], given[2], given[3], given[4], given[5], given[6]);
        double Power(double x) => Math.Pow(Math.Max(a * x + b, 0), g);
        return kind <= 2 ? x => Power(x) + c : x => x >= d ? Power(x) + e : c * x + f;
    }
}
