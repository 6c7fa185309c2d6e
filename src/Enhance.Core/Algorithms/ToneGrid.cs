using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Algorithms;

/// <summary>A coarse grid over the picture, with a value for each of some tones at each node.</summary>
internal static unsafe class ToneGrid
{
    public const int Nodes = 17, Knots = Shuffles.TableLength, LastKnot = Knots - 1, Side = Features.Side;

    /// <summary>The neighbourhood is a near and a far bell, in cells.</summary>
    private const float NearSigma = 2.5f, FarSigma = 8, FarHeight = 0.25f;

    /// <summary>How much each cell along a side counts for each node.</summary>
    private static readonly float[] Reach = MakeReach();

    /// <summary>From a value for each cell and knot to their sum around each node, by row, column and knot.</summary>
    public static float[] Gather(float[] counts) => GatherAndTurn(GatherAndTurn(counts, Side), Nodes);

    /// <summary>It stops short of the slow denormals.</summary>
    public static float Bell(float sigmas) => MathF.Exp(-Math.Min(sigmas * sigmas / 2, 30));

    /// <summary>Sums each row's cells into nodes, and writes the row as a column.</summary>
    [MethodImpl(HotLoop)]
    private static float[] GatherAndTurn(float[] counts, int rows)
    {
        float[] sums = new float[Nodes * rows * Knots];
        fixed (float* from = counts, to = sums, reach = Reach)
        {
            for (int i = 0; i < Nodes * rows * Knots; i += Floats.Count)
            {
                float* cells = from + i / Knots % rows * Side * Knots + i % Knots, weights = reach + i / (Knots * rows) * Side;
                Floats even = Floats.Zero, odd = Floats.Zero;
                for (int x = 0; x < Side; x += 2)
                {
                    even = MulAdd(Floats.Load(cells + x * Knots), weights[x], even);
                    odd = MulAdd(Floats.Load(cells + (x + 1) * Knots), weights[x + 1], odd);
                }

                (even + odd).Store(to + i);
            }
        }

        return sums;
    }

    private static float[] MakeReach()
    {
        float[] reach = new float[Nodes * Side];
        for (int i = 0; i < reach.Length; i++)
        {
            float distance = i / Side * (Side / (Nodes - 1f)) - (i % Side + 0.5f);
            reach[i] = Bell(distance / NearSigma) + FarHeight * Bell(distance / FarSigma);
        }

        return reach;
    }
}
