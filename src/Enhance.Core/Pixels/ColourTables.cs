using System.Runtime.InteropServices;

namespace Enhance.Core.Pixels;

/// <summary>The numbers that take a colour space to sRGB and back: both matrices, and each curve in both directions.</summary>
internal sealed unsafe class ColourTables
{
    /// <summary>After the three channels' curves comes sRGB's.</summary>
    public const int SrgbCurve = 3;

    /// <summary>Where each part starts, in floats. A curve's table to light is followed by its table from light.</summary>
    public const int ToSrgbAt = 0, FromSrgbAt = 8, CurvesAt = 16;

    public const int CompactPieces = 16;

    private const int CacheLine = 64;

    private readonly float[] numbers;
    private readonly Spline toLight, fromLight;

    private ColourTables(ColourSpace space, Spline toLight, Spline fromLight)
    {
        (this.toLight, this.fromLight) = (toLight, fromLight);
        numbers = GC.AllocateArray<float>(CurvesAt + 4 * (toLight.Length + fromLight.Length) + CacheLine / sizeof(float), pinned: true);
        Start = (float*)((Marshal.UnsafeAddrOfPinnedArrayElement(numbers, 0) + CacheLine - 1) & -CacheLine);
        WriteShares(space.ToSrgb, Start + ToSrgbAt);
        WriteShares(Primaries.Invert(space.ToSrgb), Start + FromSrgbAt);
        ToneCurve[] curves = [.. space.Curves, ToneCurve.Srgb];
        for (int i = 0; i < curves.Length; i++)
        {
            int same = Array.IndexOf(curves, curves[i]);
            if (same < i)
            {
                Curve(same).CopyTo(Curve(i));
                continue;
            }

            toLight.Fit(curves[i].ToLight, Curve(i));
            fromLight.Fit(curves[i].ToStored, Curve(i)[toLight.Length..]);
        }
    }

    /// <summary>Straight pieces, so many that they follow any curve.</summary>
    public static Spline Fine { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => new(16, 6, 1); }

    /// <summary>Valid while this object is alive.</summary>
    public float* Start { get; }

    public static ColourTables FineFor(ColourSpace space) => new(space, Fine, Fine);

    /// <summary>Sixteen pieces a curve, so that a lookup is one shuffle. Null if they cannot follow the space's curves.</summary>
    public static ColourTables? CompactFor(ColourSpace space)
    {
        var tables = new ColourTables(space, new(8, 1, 2), new(16, 0, 3));
        for (int i = 0; i < 3; i++)
        {
            if (Array.IndexOf(space.Curves, space.Curves[i]) == i && !tables.Follows(space.Curves[i], tables.Curve(i))) return null;
        }

        return tables;
    }

    /// <summary>Each channel is green plus shares of red's and blue's differences from green, so grey stays exactly grey.</summary>
    private static void WriteShares(Matrix4x4 matrix, float* to)
    {
        for (int channel = 0; channel < 3; channel++) (to[2 * channel], to[2 * channel + 1]) = (matrix[0, channel], matrix[2, channel]);
    }

    private Span<float> Curve(int index) => new(Start + CurvesAt + index * (toLight.Length + fromLight.Length), toLight.Length + fromLight.Length);

    /// <summary>Whether the tables rise, and are within a fraction of a level of the curve and of each other.</summary>
    private bool Follows(ToneCurve curve, ReadOnlySpan<float> tables)
    {
        const int samples = 512;
        const float tolerance = 0.25f / 255;
        ReadOnlySpan<float> srgb = Curve(SrgbCurve)[toLight.Length..];
        float lastLight = 0, lastBack = 0;
        for (int i = 1; i <= samples; i++)
        {
            float stored = (float)(i * i) / (samples * samples), light = toLight.At(tables, stored), back = fromLight.At(tables[toLight.Length..], light);
            float error = fromLight.At(srgb, light) - fromLight.At(srgb, (float)curve.ToLight(stored));
            if (!(light > lastLight && back > lastBack && Math.Abs(error) < tolerance && Math.Abs(back - stored) < tolerance)) return false;
            (lastLight, lastBack) = (light, back);
        }

        return true;
    }
}
