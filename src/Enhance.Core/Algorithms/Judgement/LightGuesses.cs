using Enhance.Core.Statistics;
using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>Classic guesses at the colour of a picture's light. The network decides how far to trust each.</summary>
internal static class LightGuesses
{
    /// <summary>Brings the steps between cells to about the size of the cells' own values.</summary>
    private const float EdgeScale = 8;

    /// <summary>Ramps to a grey thing: of saturation, of the brightest channel, and of luma over the key.</summary>
    private const float Tinted = 0.14f, Grey = 0.05f, Burnt = 0.97f, Unburnt = 0.9f, Unlit = 0.5f, Lit = 1;

    private const float LeastGreyShare = 0.0005f;

    /// <summary>From all cells, the light ones, the pale ones and the edges, each as logarithms about their mean.</summary>
    /// <param name="cells">Red, green, blue and weight, in a square.</param>
    /// <param name="side">Of the square.</param>
    /// <param name="floor">Added to each channel, so that one with nothing in it does not decide.</param>
    [MethodImpl(HotLoop)]
    public static Vector3[] Of(Vector4[] cells, int side, float floor)
    {
        float[] unburnt = new float[cells.Length];
        Vector4 all = default, light = default, pale = default, edges = default;
        for (int i = 0; i < cells.Length; i++)
        {
            Vector4 cell = cells[i] with { W = 1 };
            float weight = unburnt[i] = cells[i].W * Math.Min(1.02f - Squared(Brightest(cell)), 0.1f) * 10;
            all += cell * weight;
            light += cell * (weight * Squared(Squared(Luma(cell) + floor)));
            pale += cell * (weight * Squared(Squared(Darkest(cell) + floor)));
            if (i % side > 0) edges += Vector4.Abs(cell - cells[i - 1]) * (weight * unburnt[i - 1]);
            if (i >= side) edges += Vector4.Abs(cell - cells[i - side]) * (weight * unburnt[i - side]);
        }

        return [Centred(all, floor), Centred(light, floor), Centred(pale, floor), Centred((EdgeScale * edges) with { W = all.W }, floor)];
    }

    /// <summary>From -1 to 1, the logarithm of their share. Even a small one shows that the light is white.</summary>
    [MethodImpl(HotLoop)]
    public static float GreyThings(Vector4[] cells, float key, float floor)
    {
        float greys = 0, all = 0;
        foreach (Vector4 cell in cells)
        {
            float luma = Luma(cell), most = Brightest(cell), grey = Soft.Ramp((most - Darkest(cell)) / (luma + floor), Tinted, Grey);
            greys += cell.W * grey * Soft.Ramp(most, Burnt, Unburnt) * Soft.Ramp(luma / (key + floor), Unlit, Lit);
            all += cell.W;
        }

        return 1 - 2 * MathF.Log(greys / all + LeastGreyShare) / MathF.Log(LeastGreyShare);
    }

    /// <summary>A colour as a guess: the logarithms of its channels.</summary>
    public static Vector3 From(Vector3 colour, float floor) =>
        new(MathF.Log(colour.X + floor), MathF.Log(colour.Y + floor), MathF.Log(colour.Z + floor));

    private static Vector3 Centred(Vector4 sum, float floor)
    {
        Vector3 logs = From((sum / sum.W).AsVector3(), floor);
        return logs - new Vector3((logs.X + logs.Y + logs.Z) / 3);
    }

    [MethodImpl(Inline)]
    private static float Squared(float x) => x * x;
}
