using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>
/// At each node of a coarse grid: how far each tone stands out from similar tones nearby, in stops. Very different tones do not count,
/// so a shadow and the sky beside it do not affect each other: no halo. It must stay the same as training/auto/relief.py.
/// </summary>
internal sealed unsafe class Relief
{
    private const int Knots = ToneScale.Knots, Side = Features.Side;

    /// <summary>Tones are similar within about this many stops.</summary>
    private const float ToneSigma = 1.05f;

    private const float LeastWeight = 1e-12f;

    /// <summary>Rounding to these steps makes all nodes of a flat picture equal, though their sums differ in the last bits.</summary>
    private const float StepsPerStop = 1024;

    /// <summary>For a neighbour at each knot, what it adds to the relief of each knot.</summary>
    private static readonly float[] StandsOut =
    [
        .. from pair in Enumerable.Range(0, Knots * Knots)
           let above = ToneScale.StopsAt(pair % Knots) - ToneScale.StopsAt(pair / Knots)
           select above * ToneGrid.Bell(above / ToneSigma),
    ];

    public Relief(Assessment assessment)
    {
        (Bounds, Scale) = (assessment.Overview.Bounds, new ToneScale(assessment.Key));
        float[] nearby = ToneGrid.Gather(Count(assessment.Overview.Cells, Scale));
        Stops = Compare(nearby);
    }

    /// <summary>The first and last nodes lie on the edges of this rectangle.</summary>
    public PixelRect Bounds { get; }

    public ToneScale Scale { get; }

    /// <summary>By row, column and knot.</summary>
    public float[] Stops { get; }

    /// <summary>Each cell's weight, shared between the two knots around its tone.</summary>
    [MethodImpl(HotLoop)]
    private static float[] Count(Vector4[] cells, ToneScale scale)
    {
        float[] counts = new float[cells.Length * Knots];
        float* lumas = stackalloc float[Side], brightest = stackalloc float[Side], positions = stackalloc float[Side];
        for (int row = 0; row < cells.Length; row += Side)
        {
            for (int x = 0; x < Side; x++) (lumas[x], brightest[x]) = (Thumbnail.Luma(cells[row + x]), Thumbnail.Brightest(cells[row + x]));
            for (int x = 0; x < Side; x += Floats.Count)
                scale.Position(Floats.Load(lumas + x), Floats.Load(brightest + x)).Store(positions + x);
            for (int x = 0; x < Side; x++)
            {
                int knot = Math.Min((int)positions[x], Knots - 2), at = (row + x) * Knots + knot;
                counts[at + 1] = (positions[x] - knot) * cells[row + x].W;
                counts[at] = cells[row + x].W - counts[at + 1];
            }
        }

        return counts;
    }

    [MethodImpl(HotLoop)]
    private static float[] Compare(float[] nearby)
    {
        float[] stops = new float[nearby.Length];
        for (int node = 0; node < nearby.Length; node += Knots)
        {
            float total = LeastWeight;
            for (int other = 0; other < Knots; other++) total += nearby[node + other];
            for (int knot = 0; knot < Knots; knot += Floats.Count)
            {
                Floats sum = Floats.Zero;
                for (int other = 0; other < Knots; other++)
                    sum = MulAdd(Floats.Load(StandsOut.AsSpan(other * Knots + knot)), nearby[node + other], sum);
                ((MulAdd(sum, StepsPerStop / total, Rounder) - Rounder) * (1 / StepsPerStop)).CopyTo(stops.AsSpan(node + knot));
            }
        }

        return stops;
    }
}
