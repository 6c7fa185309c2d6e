using System.Runtime.InteropServices;

namespace Enhance.Core.Pixels;

/// <summary>
/// The numbers that take a colour space to sRGB and back: both matrices, then the gentle curves, then the steep ones.
/// Gentle are each channel's to light and sRGB's both ways. Steep, near black, are each channel's from light.
/// </summary>
internal sealed unsafe class ColourTables
{
    /// <summary>The gentle curves that follow the three channels'.</summary>
    public const int SrgbToLight = 3, SrgbFromLight = 4, GentleCurves = 5;

    /// <summary>Where each part starts, in floats.</summary>
    public const int ToSrgbAt = 0, FromSrgbAt = 8, CurvesAt = 16;

    /// <summary>Sixteen pieces, so that a lookup is one shuffle: parabolas two to the octave, or cubics one to the octave.</summary>
    public const int CompactPieces = 16, GentleOctaves = 8, SteepOctaves = 16;

    /// <summary>Straight pieces, so many that they follow any curve.</summary>
    public const int FineOctaves = 16, FineBits = 6, FinePieces = FineOctaves << FineBits;

    private const int CacheLine = 64;

    private readonly float[] numbers;
    private readonly Spline gentle, steep;

    private ColourTables(ColourSpace space, Spline gentle, Spline steep)
    {
        (this.gentle, this.steep) = (gentle, steep);
        numbers = GC.AllocateArray<float>(CurvesAt + GentleCurves * gentle.Length + 3 * steep.Length + CacheLine / sizeof(float), pinned: true);
        Start = (float*)((Marshal.UnsafeAddrOfPinnedArrayElement(numbers, 0) + CacheLine - 1) & -CacheLine);
        WriteShares(space.ToSrgb, Start + ToSrgbAt);
        WriteShares(Primaries.Invert(space.ToSrgb), Start + FromSrgbAt);
        gentle.Fit(ToneCurve.Srgb.ToLight, Gentle(SrgbToLight));
        gentle.Fit(ToneCurve.Srgb.ToStored, Gentle(SrgbFromLight));
        for (int channel = 0; channel < 3; channel++)
        {
            if (channel > 0 && space.Curves[channel] == space.Curves[0])
            {
                Gentle(0).CopyTo(Gentle(channel));
                Steep(0).CopyTo(Steep(channel));
            }
            else
            {
                gentle.Fit(space.Curves[channel].ToLight, Gentle(channel));
                steep.Fit(space.Curves[channel].ToStored, Steep(channel));
            }
        }
    }

    /// <summary>Valid while this object is alive.</summary>
    public float* Start { get; }

    public static ColourTables Fine(ColourSpace space) => new(space, new(FineOctaves, FineBits, 1), new(FineOctaves, FineBits, 1));

    /// <summary>Null if so few pieces cannot follow the space's curves.</summary>
    public static ColourTables? Compact(ColourSpace space)
    {
        var tables = new ColourTables(space, new(GentleOctaves, 1, 2), new(SteepOctaves, 0, 3));
        for (int channel = 0; channel < 3; channel++)
        {
            if (!tables.Follows(space.Curves[channel], channel)) return null;
        }

        return tables;
    }

    /// <summary>Each channel is green plus shares of red's and blue's differences from green, so grey stays exactly grey.</summary>
    private static void WriteShares(Matrix4x4 matrix, float* to)
    {
        for (int channel = 0; channel < 3; channel++) (to[2 * channel], to[2 * channel + 1]) = (matrix[0, channel], matrix[2, channel]);
    }

    private Span<float> Gentle(int curve) => new(Start + CurvesAt + curve * gentle.Length, gentle.Length);

    private Span<float> Steep(int channel) => new(Start + CurvesAt + GentleCurves * gentle.Length + channel * steep.Length, steep.Length);

    /// <summary>Whether a channel's tables rise, and are within a fraction of a level of its curve and of each other.</summary>
    private bool Follows(ToneCurve curve, int channel)
    {
        const int samples = 512;
        const float tolerance = 0.25f / 255;
        float lastLight = 0, lastBack = 0;
        for (int i = 1; i <= samples; i++)
        {
            float stored = (float)(i * i) / (samples * samples), light = gentle.At(Gentle(channel), stored), back = steep.At(Steep(channel), light);
            float error = gentle.At(Gentle(SrgbFromLight), light) - gentle.At(Gentle(SrgbFromLight), (float)curve.ToLight(stored));
            if (!(light > lastLight && back > lastBack && Math.Abs(error) < tolerance && Math.Abs(back - stored) < tolerance)) return false;
            (lastLight, lastBack) = (light, back);
        }

        return true;
    }
}
