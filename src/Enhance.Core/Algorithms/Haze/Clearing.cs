using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.Haze.Veil;
using static Enhance.Core.Algorithms.ToneGrid;

namespace Enhance.Core.Algorithms.Haze;

/// <summary>At each node and tone, the share by which a colour's distance below the veil grows. Below 0 it adds haze.</summary>
internal sealed class Clearing
{
    /// <summary>Between these tones a colour stops growing with the contrast. So near the veil, it is mostly blotches.</summary>
    private const float HueKeptFrom = 0.7f, HueKeptAt = 0.92f;

    private const int Side = ToneGrid.Side;

    /// <summary>The share of the haze that goes rises quickly at first, because the last of it shows most.</summary>
    private const float StrengthPower = 2.6f, MostThickness = 0.89f;

    /// <summary>Beyond this strength more is taken than was found, for a photo whose haze is underrated.</summary>
    private const float OverdoneFrom = 0.7f, MostOverdone = 0.05f;

    /// <summary>A tone keeps this share of its step from the one below, so shadows neither clip nor merge.</summary>
    private const float StepKept = 0.26f;

    /// <summary>Tones this far below the picture's darkest are rare, and keep less, so that it gets real blacks.</summary>
    private const float RareBelow = 0.15f, RareStepKept = 0.1f;

    /// <summary>Above a tone that has this share of the surroundings, the step stays whole, or things would merge with the fog.</summary>
    private const float CommonShare = 0.07f, CommonStepKept = 1.1f;

    /// <summary>Smooth sky and fog have only bands, dark corners and mud to bring out. The lightest are spared this share.</summary>
    private const float SkySpared = 0.84f, SkyFrom = 0.35f, SkyTo = 0.83f;

    /// <summary>The haze that is added everywhere, and in addition where there is some already.</summary>
    private const float AddedNear = 0.4f, AddedFar = 0.35f;

    private static readonly float[] Lights = [.. Enumerable.Range(0, Knots).Select(knot => MathF.Pow((float)knot / LastKnot, Gamma))];

    private readonly float[] gains = new float[Nodes * Nodes * Knots];

    /// <param name="veil">The picture's haze.</param>
    /// <param name="strength">From -1 to 1.</param>
    [MethodImpl(HotLoop)]
    public Clearing(Veil veil, float strength)
    {
        float share = 1 - MathF.Pow(1 - strength, StrengthPower) + MostOverdone * Soft.Ramp(strength, OverdoneFrom, 1);
        for (int knot = 0; knot < Knots; knot++)
            HueKept[knot] = Math.Max(Soft.Ramp((float)knot / LastKnot, HueKeptFrom, HueKeptAt), veil.Smoothness[knot]);
        for (int node = 0; node < gains.Length; node += Knots)
        {
            if (strength > 0) Remove(veil, share, node);
            else for (int i = node; i < node + Knots; i++) gains[i] = strength * (AddedNear + AddedFar * veil.Thickness[i]);
        }

        var grey = new Vector4(new Vector3(Thumbnail.Darkest(new Vector4(veil.Colour, 0))), 0);
        (Cells, float total, float weight) = (new Vector4[veil.Cells.Length], 0, 0);
        for (int i = 0; i < Cells.Length; i++)
        {
            Vector4 cell = veil.Cells[i], colour = new(veil.Colour, 0);
            float tone = veil.ToneOf(cell), gain = GainNear(i, tone);
            Vector4 depth = Vector4.Lerp(Vector4.Max(colour - cell, Vector4.Zero), grey * (1 - tone), Along(HueKept, tone));
            Cells[i] = Vector4.Max(cell - gain * depth, Vector4.Zero);
            (total, weight) = (total + cell.W / (1 + gain), weight + cell.W);
        }

        MeanGain = weight / total;
    }

    /// <summary>By knot: the share of the gain that leaves colour as it is. In fog, more colour is only mud or purple.</summary>
    public float[] HueKept { get; } = new float[Knots];

    /// <summary>The veil's cells, cleared.</summary>
    public Vector4[] Cells { get; }

    /// <summary>How many times stronger detail and noise become. A harmonic mean, so that a few hazy highlights do not decide.</summary>
    public float MeanGain { get; }

    public void CopyGains(int node, float[] to) => gains.AsSpan(node * Knots, Knots).CopyTo(to);

    /// <summary>The scene is (light - thickness) / (1 - thickness), in shares of the veil's light.</summary>
    [MethodImpl(HotLoop)]
    private void Remove(Veil veil, float share, int node)
    {
        float below = 0;
        for (int knot = 1; knot < LastKnot; knot++)
        {
            float tone = (float)knot / LastKnot, sky = veil.SmoothnessByRow[node / (Nodes * Knots) * Knots + knot];
            float spared = SkySpared * sky * Soft.Ramp(tone, SkyFrom, SkyTo);
            float thickness = Math.Min(share * veil.Thickness[node + knot], MostThickness) * (1 - spared);
            float scene = Math.Max((Lights[knot] - thickness) / (1 - thickness), 0);
            float kept = float.Lerp(StepKept, RareStepKept, Soft.Ramp(veil.Blackest - tone, 0, RareBelow));
            kept = float.Lerp(kept, CommonStepKept, Soft.Ramp(veil.Presence[node + knot - 1], 0, CommonShare));
            float cleared = Math.Min(Math.Max(MathF.Pow(scene, 1 / Gamma), below + kept / LastKnot), tone);
            (gains[node + knot], below) = ((tone - cleared) / (1 - tone), cleared);
        }

        gains[node + LastKnot] = gains[node + LastKnot - 1];
    }

    private float GainNear(int cell, float tone)
    {
        const int cellsPerNode = Side / (Nodes - 1);
        int node = (cell / Side + cellsPerNode / 2) / cellsPerNode * Nodes + (cell % Side + cellsPerNode / 2) / cellsPerNode;
        return Along(gains.AsSpan(node * Knots, Knots), tone);
    }

    private static float Along(ReadOnlySpan<float> values, float tone)
    {
        int knot = Math.Min((int)(tone * LastKnot), LastKnot - 1);
        return float.Lerp(values[knot], values[knot + 1], tone * LastKnot - knot);
    }
}
