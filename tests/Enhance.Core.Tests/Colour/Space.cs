using System.Numerics;

namespace Enhance.Core.Tests.Colour;

/// <summary>A colour space from its published numbers: it writes its own profile, and converts colours without the core's help.</summary>
/// <param name="Colourants">The XYZ of red, green and blue under D50, as rows.</param>
/// <param name="Curves">One for all channels, or one each.</param>
internal sealed record Space(Matrix4x4 Colourants, params Trc[] Curves)
{
    public static readonly Matrix4x4
        SrgbPrimaries = Rows(0.43604f, 0.22244f, 0.01390f, 0.38510f, 0.71693f, 0.09708f, 0.14307f, 0.06062f, 0.71393f),
        AdobePrimaries = Rows(0.60974f, 0.31111f, 0.01947f, 0.20528f, 0.62567f, 0.06087f, 0.14919f, 0.06322f, 0.74457f),
        P3Primaries = Rows(0.51512f, 0.24120f, -0.00105f, 0.29198f, 0.69225f, 0.04189f, 0.15710f, 0.06656f, 0.78407f),
        Rec2020Primaries = Rows(0.67348f, 0.27905f, -0.00194f, 0.16568f, 0.67534f, 0.02998f, 0.12505f, 0.04561f, 0.79686f),
        ProPhotoPrimaries = Rows(0.79771f, 0.28806f, 0, 0.13516f, 0.71187f, 0.00002f, 0.03133f, 0.00008f, 0.82489f);

    public static readonly Space Srgb = new(SrgbPrimaries, Trc.Srgb);

    public static readonly IReadOnlyDictionary<string, Space> Named = new Dictionary<string, Space>
    {
        ["sRGB"] = Srgb,
        ["Adobe"] = new(AdobePrimaries, Trc.Gamma(2.2)),
        ["P3"] = new(P3Primaries, Trc.Srgb),
        ["ProPhoto"] = new(ProPhotoPrimaries, Trc.Formula(3, 1.8, 1, 0, 1 / 16.0, 1 / 32.0)),
        ["Rec2020"] = new(Rec2020Primaries, Trc.Formula(3, 1 / 0.45, 0.90967, 0.09033, 1 / 4.5, 0.081)),
        ["linear"] = new(SrgbPrimaries, Trc.Linear),
        ["sRGB grey"] = Srgb with { IsGrey = true },
        ["gamma 1.8 grey"] = new(SrgbPrimaries, Trc.Formula(0, 1.8)) { IsGrey = true },
        ["table"] = new(AdobePrimaries, Trc.Table(1024, x => Math.Pow(x, 2.2))),
        ["monitor"] = new(P3Primaries, Trc.Gamma(1.9), Trc.Formula(1, 2.3, 1, 0), Trc.Formula(4, 2.2, 1, 0, 0.0275, 0.05, 0, 0)),
        ["camera"] = new(Rec2020Primaries, Trc.Table(256, x => 0.15 * x + 0.45 * x * x + 0.4 * Math.Pow(x, 14))),
    };

    private readonly Matrix4x4 toSrgb = Colourants * Inverse(SrgbPrimaries), fromSrgb = SrgbPrimaries * Inverse(Colourants);

    public bool IsGrey { get; init; }

    public byte[] Profile => IsGrey
        ? Icc.Profile("GRAYXYZ ", ("kTRC", Curve(0).Tag))
        : Icc.Profile("RGB XYZ ", [.. "rgb".SelectMany((name, i) => new[] { ($"{name}XYZ", Icc.Xyz(Colourant(i))), ($"{name}TRC", Curve(i).Tag) })]);

    public ColourEncoding Encoding => ColourEncoding.FromIcc(Profile);

    /// <summary>Linear light in sRGB's primaries, not clipped.</summary>
    public Vector3 ToLight(DeepPixel pixel) =>
        Vector3.Transform(new((float)Curve(0).Light(pixel.R), (float)Curve(1).Light(pixel.G), (float)Curve(2).Light(pixel.B)), toSrgb);

    public DeepPixel FromLight(Vector3 light, ushort alpha)
    {
        Vector3 own = Vector3.Transform(light, fromSrgb);
        return new DeepPixel(Curve(2).Step(own.Z), Curve(1).Step(own.Y), Curve(0).Step(own.X), alpha);
    }

    /// <summary>The same colours in another space, clipped to it.</summary>
    public DeepPicture Convert(DeepPicture picture, Space to) => picture.Map(pixel => to.FromLight(ToLight(pixel), pixel.A));

    private static Matrix4x4 Rows(params float[] m) => new(m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, 0, 0, 0, 1);

    private static Matrix4x4 Inverse(Matrix4x4 matrix) => Matrix4x4.Invert(matrix, out Matrix4x4 inverse) ? inverse : Matrix4x4.Identity;

    private Trc Curve(int channel) => Curves[channel % Curves.Length];

    private Vector3 Colourant(int row) => new(Colourants[row, 0], Colourants[row, 1], Colourants[row, 2]);
}
