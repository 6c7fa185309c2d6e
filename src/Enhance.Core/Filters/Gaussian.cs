using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>The Gaussian mean over a square window, in which each pixel counts by its alpha.</summary>
internal sealed unsafe class Gaussian
{
    /// <summary>Vectors computed side by side, to hide the latency of the running sum.</summary>
    private const int Unroll = 4;

    private readonly float[] taps;

    public Gaussian(double sigma, int radius)
    {
        // Multiples of 2^-22 that sum to exactly 1: then dividing by an opaque window's weight changes no bit.
        const double grid = 1 << 22;
        double Exact(int distance) => Math.Exp(-distance * distance / (2 * sigma * sigma));
        double total = 1;
        for (int distance = 1; distance <= radius; distance++) total += 2 * Exact(distance);
        while (Exact(radius) / total * grid < 1) radius--;

        taps = new float[radius + 1];
        taps[0] = 1;
        for (int distance = 1; distance <= radius; distance++)
        {
            taps[distance] = (float)(Math.Round(Exact(distance) / total * grid) / grid);
            taps[0] -= 2 * taps[distance];
        }
    }

    /// <summary>How far it reads. Taps too small to matter are dropped.</summary>
    public int Radius => taps.Length - 1;

    /// <summary>The mean around each pixel of the block and a margin. The values must be set <see cref="Radius"/> beyond that.</summary>
    public Plane Mean(Block block, Plane values, int margin = 0)
    {
        Plane mean = block.NewPlane();
        using ScratchArena.Scope scope = block.Temporaries();
        Plane across = block.NewPlane();
        PixelRect area = block.Area(margin);
        if (block.IsOpaque)
        {
            Blur(area, values, across, mean);
            return mean;
        }

        Plane weight = block.NewPlane();
        block.Run(new ProductKernel(values, block.Weight, weight), margin + Radius);
        Blur(area, weight, across, mean);
        Blur(area, block.Weight, across, weight);
        block.Run(new QuotientKernel(mean, weight), margin);
        return mean;
    }

    /// <summary>The plain weighted sum, along rows into a scratch plane and then down its columns. The result may be the values' plane.</summary>
    [MethodImpl(HotLoop)]
    public void Blur(PixelRect area, Plane values, Plane across, Plane result)
    {
        int radius = Radius;
        for (int y = area.Y - radius; y < area.Bottom + radius; y++)
        {
            Convolve(values.Row(y) + area.X, 1, across.Row(y) + area.X, area.Width);
            if (y - radius >= area.Y) Convolve(across.Row(y - radius) + area.X, Plane.Stride, result.Row(y - radius) + area.X, area.Width);
        }
    }

    [MethodImpl(HotLoop)]
    private void Convolve(float* from, nint step, float* to, nint count)
    {
        float[] weights = taps;
        for (float* end = from + count; from < end; from += Unroll * Floats.Count, to += Unroll * Floats.Count)
        {
            Floats weight = All(weights[0]);
            var centre = new Plane(from);
            Floats a = centre[0] * weight, b = centre[Floats.Count] * weight, c = centre[2 * Floats.Count] * weight, d = centre[3 * Floats.Count] * weight;
            float* back = from, ahead = from;
            for (int tap = 1; tap < weights.Length; tap++)
            {
                back -= step;
                ahead += step;
                weight = All(weights[tap]);
                a = MulAdd(Floats.Load(back) + Floats.Load(ahead), weight, a);
                b = MulAdd(Floats.Load(back + Floats.Count) + Floats.Load(ahead + Floats.Count), weight, b);
                c = MulAdd(Floats.Load(back + 2 * Floats.Count) + Floats.Load(ahead + 2 * Floats.Count), weight, c);
                d = MulAdd(Floats.Load(back + 3 * Floats.Count) + Floats.Load(ahead + 3 * Floats.Count), weight, d);
            }

            var result = new Plane(to);
            result[0] = a;
            result[Floats.Count] = b;
            result[2 * Floats.Count] = c;
            result[3 * Floats.Count] = d;
        }
    }
}
