namespace Enhance.Core.Tests.Colour;

/// <summary>A tone curve as an ICC tag, and as the function that the tag means.</summary>
internal sealed record Trc(byte[] Tag, Func<double, double> ToLight)
{
    private readonly Lazy<Steps> steps = new(() => new Steps(ToLight));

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

    public double Light(ushort step) => steps.Value.Lights[step];

    /// <summary>The 16-bit step nearest to this light.</summary>
    public ushort Step(double light) => steps.Value.Nearest(light);

    private sealed class Steps
    {
        private const int Last = ushort.MaxValue;

        /// <summary>By a light's square root, the first step that is no darker. A search would take most of a test's time.</summary>
        private readonly ushort[] firstAbove = new ushort[Last + 1];

        public Steps(Func<double, double> toLight)
        {
            Lights = [.. Enumerable.Range(0, Last + 1).Select(step => toLight((double)step / Last))];
            for (int root = 0, step = 1; root <= Last; root++)
                firstAbove[root] = (ushort)(step = Above(Math.Pow((double)root / Last, 2), step));
        }

        public double[] Lights { get; }

        public ushort Nearest(double light)
        {
            int above = Above(light, firstAbove[(int)(Math.Sqrt(Math.Clamp(light, 0, 1)) * Last)]);
            return (ushort)(light - Lights[above - 1] <= Lights[above] - light ? above - 1 : above);
        }

        private int Above(double light, int step)
        {
            while (step < Last && Lights[step] < light) step++;
            return step;
        }
    }
}
