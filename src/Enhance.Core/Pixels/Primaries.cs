namespace Enhance.Core.Pixels;

/// <summary>Matrices from a space's linear light to sRGB's. They multiply row vectors, and take white to white.</summary>
internal static class Primaries
{
    /// <summary>Profiles that mean the same primary differ by about this much, through rounding.</summary>
    private const float Rounding = 5e-4f;

    private const float LargestShare = 16;

    private static readonly Matrix4x4 Bradford = Rows(new(0.8951f, -0.7502f, 0.0389f), new(0.2664f, 1.7135f, -0.0685f), new(-0.1614f, 0.0367f, 1.0296f));

    private static readonly Matrix4x4 ConesToSrgb = Invert(ToCones(ToXyz(new(0.3127, 0.3290, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06))));

    public static Matrix4x4? ToSrgb(Chromaticities chromaticities) => ToSrgb(ToXyz(chromaticities));

    /// <summary>From the XYZ of each primary at full strength. Null if they span no colour space.</summary>
    public static Matrix4x4? ToSrgb(Vector3 red, Vector3 green, Vector3 blue) => ToSrgb(Rows(red, green, blue));

    /// <summary>The largest difference between two matrices' entries; not a number if either has one.</summary>
    public static float Distance(Matrix4x4 a, Matrix4x4 b)
    {
        float largest = 0;
        for (int i = 0; i < 9; i++) largest = Math.Max(largest, Math.Abs(a[i / 3, i % 3] - b[i / 3, i % 3]));
        return largest;
    }

    /// <summary>Full of NaN if there is no inverse.</summary>
    public static Matrix4x4 Invert(Matrix4x4 matrix)
    {
        _ = Matrix4x4.Invert(matrix, out Matrix4x4 inverse);
        return inverse;
    }

    private static Matrix4x4? ToSrgb(Matrix4x4 toXyz)
    {
        Matrix4x4 matrix = ToCones(toXyz) * ConesToSrgb;
        for (int to = 0; to < 3; to++)
        {
            int second = (to + 1) % 3, third = (to + 2) % 3;
            if (Math.Abs(matrix[second, to]) < Rounding) matrix[second, to] = 0;
            if (Math.Abs(matrix[third, to]) < Rounding) matrix[third, to] = 0;
            matrix[to, to] = 1 - matrix[second, to] - matrix[third, to];
        }

        return Distance(matrix, default) < LargestShare && Distance(Invert(matrix), default) < LargestShare ? matrix : null;
    }

    private static Matrix4x4 ToXyz(Chromaticities c)
    {
        static Vector3 Xyz(double x, double y) => new((float)x, (float)y, (float)(1 - x - y));
        Matrix4x4 directions = Rows(Xyz(c.RedX, c.RedY), Xyz(c.GreenX, c.GreenY), Xyz(c.BlueX, c.BlueY));
        return Matrix4x4.CreateScale(Vector3.Transform(Xyz(c.WhiteX, c.WhiteY), Invert(directions))) * directions;
    }

    /// <summary>To cone responses relative to the space's own white, which adapts any white to any other.</summary>
    private static Matrix4x4 ToCones(Matrix4x4 toXyz)
    {
        Matrix4x4 cones = toXyz * Bradford;
        return cones * Matrix4x4.CreateScale(Vector3.One / Vector3.Transform(Vector3.One, cones));
    }

    private static Matrix4x4 Rows(Vector3 a, Vector3 b, Vector3 c) => new(a.X, a.Y, a.Z, 0, b.X, b.Y, b.Z, 0, c.X, c.Y, c.Z, 0, 0, 0, 0, 1);
}
