namespace Enhance.Core.Networks;

/// <summary>
/// F(4 x 4, 3 x 3) of Lavin and Gray, "Fast Algorithms for Convolutional Neural Networks". Between its transforms, a patch of
/// 4 x 4 outputs takes one product at each of 36 points, in place of 144. A vector holds channels, so they need no shuffles.
/// </summary>
internal static unsafe class Winograd
{
    public const int Patch = 4, Points = Side * Side;

    /// <summary>This point counts once in every output, so it can carry a bias.</summary>
    public const int PointInAllOutputs = Side + 1;

    private const int Side = 6, Taps = 3;

    private static ReadOnlySpan<float> G =>
        [1 / 4f, 0, 0, -1 / 6f, -1 / 6f, -1 / 6f, -1 / 6f, 1 / 6f, -1 / 6f, 1 / 24f, 1 / 12f, 1 / 6f, 1 / 24f, -1 / 12f, 1 / 6f, 0, 0, 1];

    /// <summary>From nine taps to 36 points, each with the same number of weights.</summary>
    [MethodImpl(HotLoop)]
    public static float[] TransformWeights(ReadOnlySpan<float> taps)
    {
        int count = taps.Length / (Taps * Taps);
        float[] points = new float[Points * count];
        for (int point = 0; point < Points; point++)
        {
            for (int tap = 0; tap < Taps * Taps; tap++)
            {
                float share = G[point / Side * Taps + tap / Taps] * G[point % Side * Taps + tap % Taps];
                for (int i = 0; i < count; i += Floats.Count)
                {
                    Span<float> sum = points.AsSpan(point * count + i);
                    MulAdd(Floats.Load(taps[(tap * count + i)..]), share, Floats.Load(sum)).CopyTo(sum);
                }
            }
        }

        return points;
    }

    /// <summary>Of the 6 x 6 cells from a place on, none of whose values counts as less than a floor.</summary>
    [MethodImpl(HotLoop)]
    public static void TransformInput(in FeatureMap from, int x, int y, float floor, float* to, nint pointStep, float* between)
    {
        nint channels = from.Channels, stride = from.Stride;
        float* corner = from.At(x, y);
        Floats least = All(floor);
        for (nint channel = 0; channel < channels; channel += Floats.Count)
        {
            float* cell = corner + channel, line = between;
            for (int column = 0; column < Side; column++, cell += channels, line += Floats.Count)
            {
                float* lower = cell + 3 * stride;
                Input(
                    Max(Floats.Load(cell), least), Max(Floats.Load(cell + stride), least), Max(Floats.Load(cell + 2 * stride), least),
                    Max(Floats.Load(lower), least), Max(Floats.Load(lower + stride), least), Max(Floats.Load(lower + 2 * stride), least),
                    line, Side * Floats.Count);
            }

            float* point = to + channel;
            line = between;
            for (int row = 0; row < Side; row++, line += Side * Floats.Count, point += Side * pointStep)
                Input(At(line, 0), At(line, 1), At(line, 2), At(line, 3), At(line, 4), At(line, 5), point, pointStep);
        }
    }

    /// <summary>Into 4 x 4 cells, with other cells of as many channels added unless they are null.</summary>
    [MethodImpl(HotLoop)]
    public static void TransformOutput(
        float* from, nint pointStep, float* added, nint addedStride, in FeatureMap to, int x, int y, float* between)
    {
        nint channels = to.Channels, stride = to.Stride, step = Side * pointStep;
        float* corner = to.At(x, y);
        for (nint channel = 0; channel < channels; channel += Floats.Count)
        {
            float* point = from + channel, line = between;
            for (int column = 0; column < Side; column++, point += pointStep, line += Floats.Count)
            {
                float* lower = point + 3 * step;
                Output(
                    Floats.Load(point), Floats.Load(point + step), Floats.Load(point + 2 * step),
                    Floats.Load(lower), Floats.Load(lower + step), Floats.Load(lower + 2 * step), line, Side * Floats.Count, null);
            }

            line = between;
            for (int row = 0; row < Patch; row++, line += Side * Floats.Count)
            {
                Output(
                    At(line, 0), At(line, 1), At(line, 2), At(line, 3), At(line, 4), At(line, 5),
                    corner + row * stride + channel, channels, added is null ? null : added + row * addedStride + channel);
            }
        }
    }

    [MethodImpl(Inline)]
    private static Floats At(float* line, int index) => Floats.Load(line + index * Floats.Count);

    [MethodImpl(Inline)]
    private static void Input(Floats d0, Floats d1, Floats d2, Floats d3, Floats d4, Floats d5, float* to, nint step)
    {
        Floats even = MulAdd(d2, -4f, d4), odd = MulAdd(d1, -4f, d3), evenStep = d4 - d2, oddStep = d3 - d1;
        float* lower = to + 3 * step;
        MulAdd(d0 - d2, 4f, evenStep).Store(to);
        (even + odd).Store(to + step);
        (even - odd).Store(to + 2 * step);
        MulAdd(oddStep, 2f, evenStep).Store(lower);
        MulAdd(oddStep, -2f, evenStep).Store(lower + step);
        MulAdd(oddStep, -4f, d5 - d3).Store(lower + 2 * step);
    }

    [MethodImpl(Inline)]
    private static void Output(Floats m0, Floats m1, Floats m2, Floats m3, Floats m4, Floats m5, float* to, nint step, float* added)
    {
        Floats innerSum = m1 + m2, inner = m1 - m2, outerSum = m3 + m4, outer = m3 - m4;
        Floats first = m0 + innerSum + outerSum, second = MulAdd(outer, 2f, inner);
        Floats third = MulAdd(outerSum, 4f, innerSum), fourth = MulAdd(outer, 8f, inner) + m5;
        if (added is not null)
        {
            first += Floats.Load(added);
            second += Floats.Load(added + step);
            third += Floats.Load(added + 2 * step);
            fourth += Floats.Load(added + 3 * step);
        }

        first.Store(to);
        second.Store(to + step);
        third.Store(to + 2 * step);
        fourth.Store(to + 3 * step);
    }
}
