using Enhance.Core.Engine;
using static Enhance.Core.Networks.Winograd;

namespace Enhance.Core.Networks;

/// <summary>A 3 x 3 convolution without padding: the result lacks the input's outermost cells.</summary>
internal sealed unsafe class Convolution
{
    /// <summary>Patches that go through the matrices together, so that each weight is fetched once for all of them.</summary>
    private const int Group = 2 * Matrix.Rows;

    private readonly Matrix[] matrices = new Matrix[Points];

    public Convolution(WeightFile file, string name, int inputs, int outputs, bool hasBias = true)
    {
        float[] weights = TransformWeights(file.Take($"{name}.weight", 3, 3, inputs, outputs));
        float[] bias = hasBias ? file.Take($"{name}.bias", outputs) : [];
        int count = inputs * outputs;
        for (int point = 0; point < Points; point++)
            matrices[point] = new(weights.AsSpan(point * count, count), outputs, point == PointInAllOutputs ? bias : []);
    }

    public void Run(FeatureMap from, FeatureMap to, ScratchArena arena) => Run(from, to, arena, isResidual: false);

    /// <summary>Adds the convolution of the rectified input to the input itself.</summary>
    public void RunResidual(FeatureMap from, FeatureMap to, ScratchArena arena) => Run(from, to, arena, isResidual: true);

    [MethodImpl(HotLoop)]
    private void Run(FeatureMap from, FeatureMap to, ScratchArena arena, bool isResidual)
    {
        using var scope = new ScratchArena.Scope(arena);

        // An odd number of cache lines from one point to the next.
        int inStep = Group * from.Channels | FeatureMap.ChannelStep, outStep = Group * to.Channels | FeatureMap.ChannelStep;
        float* inputs = arena.Take(Points * inStep), products = arena.Take(Points * outStep), between = arena.Take(Points * Floats.Count);
        int columns = (to.Width + Patch - 1) / Patch, patches = columns * ((to.Height + Patch - 1) / Patch);
        Span<(int X, int Y)> places = stackalloc (int, int)[2 * Group];
        for (int first = 0; first < patches; first += Group)
        {
            // The last patch of a row or column overlaps the one before, so that no undefined cell reaches any sum.
            for (int i = 0, patch = first; i < places.Length; i++, patch++)
                places[i] = (Math.Min(patch % columns * Patch, to.Width - Patch), Math.Min(patch / columns * Patch, to.Height - Patch));
            int count = Math.Min(Group, patches - first);
            for (int i = 0; i < count; i++)
                TransformInput(
                    from, places[i].X, places[i].Y, isResidual ? 0 : float.MinValue, inputs + i * from.Channels, inStep, between);
            for (int point = 0; point < Points; point++)
            {
                Expect(from, to, places, point);
                matrices[point].Multiply(
                    inputs + point * inStep, from.Channels, products + point * outStep, to.Channels, count, adds: false);
            }

            for (int i = 0; i < count; i++)
            {
                (int x, int y) = places[i];
                TransformOutput(
                    products + i * to.Channels, outStep, isResidual ? from.At(x + 1, y + 1) : null, from.Stride, to, x, y, between);
            }
        }
    }

    /// <summary>
    /// The maps outgrow the second-level cache. So each point fetches a little of this group's outputs or the next one's inputs.
    /// </summary>
    [MethodImpl(Inline)]
    private static void Expect(in FeatureMap from, in FeatureMap to, Span<(int X, int Y)> places, int point)
    {
        (int part, int patch) = Math.DivRem(point, Group);
        (int x, int y) = places[part == 0 ? patch : Group + patch];
        if (part == 0) Expect(to, x, y, Patch);
        else Expect(from, x + 2, y + 2 * part, rows: 2);
    }

    [MethodImpl(Inline)]
    private static void Expect(in FeatureMap map, int x, int y, int rows)
    {
        // Cells start on cache lines, so the first byte of the last line is enough.
        nint bytes = (Patch * map.Channels - FeatureMap.ChannelStep) * sizeof(float) + 1;
        for (int row = y; row < y + rows; row++) Prefetch.Later((byte*)map.At(x, row), bytes);
    }
}
