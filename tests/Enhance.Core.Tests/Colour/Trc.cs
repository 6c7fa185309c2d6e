namespace Enhance.Core.Tests.Colour;

/// <summary>A tone curve as an ICC tag, and as the function that the tag means.</summary>
internal sealed record Trc(byte[] Tag, Func<double, double> ToLight)
{
    private readonly Lazy<double[]> lights = new(() => [.. Enumerable.Range(0, 65536).Select(step => ToLight(step / 65535.0))]);

    public static Trc Srgb { get; } = Formula(3, 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045);

    public static Trc Linear { get; } = new([.. "curv\0\0\0\0\0\0\0\0"u8], x => x);

    public static Trc Gamma(double gamma)
    {
        int stated = (int)Math.Round(gamma * 256);
        return new([.. "curv\0\0\0\0"u8, .. Icc.Word(1), .. Icc.Word(stated)[2..]], x => Math.Pow(x, stated / 256.0));
    }

    public static Trc Table(int points, Func<double, double> toLight) => new(
        [.. "curv\0\0\0\0"u8, .. Icc.Word(points), .. Enumerable.Range(0, points).SelectMany(i => Icc.Word((int)Math.Round(65535 * toLight(i / (points - 1.0))))[2..])],
        toLight);

    public static Trc Formula(byte kind, params double[] p) => new([.. "para\0\0\0\0\0"u8, kind, 0, 0, .. p.SelectMany(Icc.Number)], x => kind switch
    {
        0 => Math.Pow(x, p[0]),
        1 => x >= -p[2] / p[1] ? Math.Pow(p[1] * x + p[2], p[0]) : 0,
        2 => x >= -p[2] / p[1] ? Math.Pow(p[1] * x + p[2], p[0]) + p[3] : p[3],
        3 => x >= p[4] ? Math.Pow(p[1] * x + p[2], p[0]) : p[3] * x,
        _ => x >= p[4] ? Math.Pow(p[1] * x + p[2], p[0]) + p[5] : p[3] * x + p[6],
    });

    public double Light(ushort step) => lights.Value[step];

    /// <summary>The 16-bit step nearest to this light.</summary>
    public ushort Step(double light)
    {
        double[] all = lights.Value;
        int above = Array.BinarySearch(all, light);
        if (above >= 0) return (ushort)above;
        above = Math.Clamp(~above, 1, 65535);
        return (ushort)(light - all[above - 1] <= all[above] - light ? above - 1 : above);
    }
}
