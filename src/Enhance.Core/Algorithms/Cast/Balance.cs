using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>The correction of a cast; the defaults change nothing. It must stay the same as training/cast_look.py.</summary>
internal sealed record Balance
{
    /// <summary>The network stretches no channel from a narrower range than this.</summary>
    public const float LeastRange = 0.22f;

    private const float MostMiddle = 0.9f;

    public static Balance None { get; } = new();

    /// <summary>A gain that comes first, and clips. The levels alone cannot take a channel all the way to white.</summary>
    public Vector3 Boost { get; init; } = Vector3.One;

    /// <summary>See <see cref="ChannelLevels"/>, also for the next three.</summary>
    public Vector3 Rebuilt { get; init; }

    public Vector3 Black { get; init; }

    /// <summary>At most 1: channels are only raised, so that what has burnt out stays white.</summary>
    public Vector3 White { get; init; } = Vector3.One;

    public Vector3 Middle { get; init; }

    /// <summary>The scale of colour after the levels, for dyes that have faded.</summary>
    public float Colour { get; init; } = 1;

    /// <summary>Bends all channels alike until the mean luma of some cells is what it was.</summary>
    public Balance KeepingBrightness(Vector4[] cells)
    {
        float before = MeanLuma(cells, new Curves(None)), after = MeanLuma(cells, new Curves(this));
        float perBend = MeanLuma(cells, new Curves(this with { Middle = Middle + Vector3.One })) - after;
        var common = new Vector3((before - after) / (perBend + Tiny));
        return this with { Middle = Vector3.Clamp(Middle + common, new Vector3(-MostMiddle), new Vector3(MostMiddle)) };
    }

    [MethodImpl(HotLoop)]
    private static unsafe float MeanLuma(Vector4[] cells, Curves curves)
    {
        float* red = stackalloc float[3 * Floats.Count], green = red + Floats.Count, blue = green + Floats.Count;
        double sum = 0, weight = Tiny;
        for (int first = 0; first < cells.Length; first += Floats.Count)
        {
            ReadOnlySpan<Vector4> part = cells.AsSpan(first, Floats.Count);
            for (int i = 0; i < part.Length; i++) (red[i], green[i], blue[i]) = (part[i].X, part[i].Y, part[i].Z);
            curves.Apply(new Rgb(Floats.Load(red), Floats.Load(green), Floats.Load(blue))).Luma.Store(red);
            for (int i = 0; i < part.Length; i++) (sum, weight) = (sum + red[i] * part[i].W, weight + part[i].W);
        }

        return (float)(sum / weight);
    }

    /// <summary>All but the scale of colour.</summary>
    public readonly struct Curves(Balance balance)
    {
        private readonly ChannelLevels levels = new(balance.Black, balance.White, balance.Middle, balance.Rebuilt);
        private readonly float redBoost = balance.Boost.X, greenBoost = balance.Boost.Y, blueBoost = balance.Boost.Z;
        private readonly bool boosts = balance.Boost != Vector3.One;

        [MethodImpl(Inline)]
        public Rgb Apply(Rgb colour)
        {
            Floats red = colour.R, green = colour.G, blue = colour.B;
            if (boosts)
            {
                red = Min(red * redBoost, 1f);
                green = Min(green * greenBoost, 1f);
                blue = Min(blue * blueBoost, 1f);
            }

            // A channel is rebuilt from luma: from the brightest, blue water would turn magenta.
            var boosted = new Rgb(red, green, blue);
            return levels.Apply(boosted, boosted.Luma);
        }
    }
}
