using Enhance.Core.Engine;

namespace Enhance.Core.Networks;

/// <summary>A layer between each 2 x 2 cells of a fine map and one cell of a coarse map. It adds its result to what is there.</summary>
internal sealed unsafe class Resampling
{
    /// <summary>For the upper and the lower two fine cells.</summary>
    private readonly Matrix[] matrices;

    private Resampling(Matrix upper, Matrix lower) => matrices = [upper, lower];

    public static Resampling Down(WeightFile file, string name, int fine, int coarse)
    {
        float[] weights = file.Take($"{name}.weight", 2, 2, fine, coarse);
        int half = weights.Length / 2;
        return new(new(weights.AsSpan(..half), coarse, file.Take($"{name}.bias", coarse)), new(weights.AsSpan(half..), coarse));
    }

    public static Resampling Up(WeightFile file, string name, int coarse, int fine)
    {
        float[] weights = file.Take($"{name}.weight", 1, 1, coarse, 4 * fine), pair = new float[weights.Length / 2];
        float[] bias = file.Take($"{name}.bias", 4 * fine);
        Matrix Row(int row)
        {
            for (int input = 0; input < coarse; input++)
                Array.Copy(weights, (2 * input + row) * 2 * fine, pair, input * 2 * fine, 2 * fine);
            return new Matrix(pair, 2 * fine, bias.AsSpan(row * 2 * fine));
        }

        return new(Row(0), Row(1));
    }

    [MethodImpl(HotLoop)]
    public void AddDown(FeatureMap fine, FeatureMap coarse, ScratchArena arena, bool rectifies)
    {
        using var scope = new ScratchArena.Scope(arena);
        float* rectified = FeatureMap.New(arena, fine.Width, 1, fine.Channels).At(0, 0);
        for (int y = 0; y < fine.Height; y++)
        {
            float* from = fine.At(0, y), to = coarse.At(0, y / 2);
            if (rectifies)
            {
                for (nint i = 0, end = fine.Width * fine.Channels; i < end; i += Floats.Count)
                    Max(Floats.Load(from + i), 0f).Store(rectified + i);
            }

            matrices[y % 2].Multiply(rectifies ? rectified : from, 2 * fine.Channels, to, coarse.Channels, coarse.Width, adds: true);
        }
    }

    [MethodImpl(HotLoop)]
    public void AddUp(FeatureMap coarse, FeatureMap fine)
    {
        for (int y = 0; y < fine.Height; y++)
            matrices[y % 2].Multiply(coarse.At(0, y / 2), coarse.Channels, fine.At(0, y), 2 * fine.Channels, coarse.Width, adds: true);
    }
}
