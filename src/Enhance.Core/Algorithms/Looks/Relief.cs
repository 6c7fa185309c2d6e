namespace Enhance.Core.Algorithms.Looks;

/// <summary>
/// At each node of a coarse grid: how far each tone stands out from similar tones nearby, in stops. Very different tones do not count,
/// so a shadow and the sky beside it do not affect each other: no halo. It must stay the same as training/looks/tones.py.
/// </summary>
internal sealed unsafe class Relief(float[] counts)
{
    private const int Knots = ToneScale.Knots, Side = ToneMap.Side;

    /// <summary>Tones are similar within about this many stops.</summary>
    private const float ToneSigma = 1.05f;

    private const float LeastWeight = 1e-12f;

    /// <summary>For a neighbour at each knot, what it adds to the relief of each knot.</summary>
    private static readonly float[] StandsOut =
    [
        .. from pair in Enumerable.Range(0, Knots * Knots)
           let above = ToneScale.StopsAt(pair % Knots) - ToneScale.StopsAt(pair / Knots)
           select above * ToneGrid.Bell(above / ToneSigma),
    ];

    /// <summary>By row, column and knot.</summary>
    private readonly float[] stops = Compare(ToneGrid.Gather(counts));

    /// <summary>Between the nodes, at the centre of a cell, for a vector of knots.</summary>
    [MethodImpl(Inline)]
    public Floats At(int cell, int knot)
    {
        const int cellsPerNode = Side / (ToneGrid.Nodes - 1), below = ToneGrid.Nodes * Knots;
        (int y, int x) = Math.DivRem(cell, Side);
        Floats across = All((x % cellsPerNode + 0.5f) / cellsPerNode), down = All((y % cellsPerNode + 0.5f) / cellsPerNode);
        fixed (float* node = &stops[y / cellsPerNode * below + x / cellsPerNode * Knots + knot])
        {
            Floats upper = Lerp(Floats.Load(node), Floats.Load(node + Knots), across);
            return Lerp(upper, Lerp(Floats.Load(node + below), Floats.Load(node + below + Knots), across), down);
        }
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
                ToneMap.Rounded(sum * (1 / total)).CopyTo(stops.AsSpan(node + knot));
            }
        }

        return stops;
    }
}
