using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Learned;

/// <summary>JPEG's colours, in which the networks work. A grey has exactly no chroma.</summary>
internal static class YCbCr
{
    public const float BluePerCb = 2 * (1 - Rgb.BlueInLuma), RedPerCr = 2 * (1 - Rgb.RedInLuma);
    public const float GreenPerCb = -BluePerCb * Rgb.BlueInLuma / Rgb.GreenInLuma, GreenPerCr = -RedPerCr * Rgb.RedInLuma / Rgb.GreenInLuma;

    [MethodImpl(Inline)]
    public static Floats Cb(Floats r, Floats g, Floats b) =>
        MulAdd(b - r, Rgb.RedInLuma / BluePerCb, (b - g) * (Rgb.GreenInLuma / BluePerCb));

    [MethodImpl(Inline)]
    public static Floats Cr(Floats r, Floats g, Floats b) =>
        MulAdd(r - b, Rgb.BlueInLuma / RedPerCr, (r - g) * (Rgb.GreenInLuma / RedPerCr));

    public static Vector4 Of(float r, float g, float b)
    {
        float luma = Rgb.RedInLuma * r + Rgb.GreenInLuma * g + Rgb.BlueInLuma * b;
        return new Vector4(luma, (b - luma) * (1 / BluePerCb), (r - luma) * (1 / RedPerCr), 0);
    }
}
