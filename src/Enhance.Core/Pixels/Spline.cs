namespace Enhance.Core.Pixels;

/// <summary>
/// A way to store a curve from 0 to 1 as polynomials whose pieces shrink towards black.
/// A value's piece is read off the exponent and leading bits of value * <see cref="Scale"/> + <see cref="Floor"/>.
/// </summary>
/// <param name="Octaves">How many doublings the pieces span.</param>
/// <param name="Bits">Each doubling has 2^Bits pieces.</param>
/// <param name="Degree">Of the polynomials.</param>
internal readonly record struct Spline(int Octaves, int Bits, int Degree)
{
    public int Pieces => Octaves << Bits;

    /// <summary>The floats in one curve's table: every piece's constant, then every piece's first power, and so on.</summary>
    public int Length => (Degree + 1) * Pieces;

    private float Floor => FloorOf(Octaves);

    private float Scale => ScaleOf(Octaves);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float FloorOf(int octaves) => 1f / (1 << octaves);

    /// <summary>It keeps white, and a rounding error above it, in the last piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float ScaleOf(int octaves) => 0.9999f - FloorOf(octaves);

    /// <summary>The pieces meet, and black stays exactly 0.</summary>
    public void Fit(Func<double, double> curve, Span<float> table)
    {
        // Keeps rounding errors from taking white past 1.
        const double inside = 1 - 1e-6;
        Span<double> x = stackalloc double[Degree + 1], terms = stackalloc double[Degree + 1];
        int first = BitConverter.SingleToInt32Bits(Floor) >> (23 - Bits);
        for (int piece = first; piece < first + Pieces; piece++)
        {
            for (int i = 0; i <= Degree; i++)
            {
                x[i] = Start(piece) + (Math.Min(Start(piece + 1), 1) - Start(piece)) * (1 - Math.Cos(Math.PI * i / Degree)) / 2;
                terms[i] = inside * curve(x[i]);
            }

            Interpolate(x, terms);
            for (int power = 0; power <= Degree; power++) table[power * Pieces + piece % Pieces] = (float)terms[power];
        }
    }

    public float At(ReadOnlySpan<float> table, float x)
    {
        int piece = (BitConverter.SingleToInt32Bits(x * Scale + Floor) >> (23 - Bits)) & (Pieces - 1);
        float sum = 0;
        for (int power = Degree; power >= 0; power--) sum = sum * x + table[power * Pieces + piece];
        return sum;
    }

    /// <summary>Turns the values at some points into the coefficients of the polynomial through them, by Newton's differences.</summary>
    private static void Interpolate(ReadOnlySpan<double> x, Span<double> terms)
    {
        int degree = x.Length - 1;
        for (int order = 1; order <= degree; order++)
        {
            for (int i = degree; i >= order; i--) terms[i] = (terms[i] - terms[i - 1]) / (x[i] - x[i - order]);
        }

        for (int point = degree - 1; point >= 0; point--)
        {
            for (int i = point; i < degree; i++) terms[i] -= x[point] * terms[i + 1];
        }
    }

    private double Start(int piece) => (BitConverter.Int32BitsToSingle(piece << (23 - Bits)) - (double)Floor) / Scale;
}
