using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>The correction of a cast; the defaults change nothing. It must stay the same as training/cast_look.py.</summary>
internal sealed record Balance
{
    /// <summary>No channel is stretched from a narrower range than this.</summary>
    public const float LeastRange = 0.22f;

    private const float MostMiddle = 0.9f;

    public static Balance None { get; } = new();

    /// <summary>See <see cref="ChannelLevels"/>, also for the next three.</summary>
    public Vector3 Rebuilt { get; init; }

    public Vector3 Black { get; init; }

    /// <summary>At most 1: channels are only raised, so that what has burnt out stays white.</summary>
    public Vector3 White { get; init; } = Vector3.One;

    public Vector3 Middle { get; init; }

    /// <summary>The scale of colour after the levels, for dyes that have faded.</summary>
    public float Colour { get; init; } = 1;

    public ChannelLevels Levels => new(Black, White, Middle, Rebuilt);

    /// <summary>A channel is rebuilt from luma: from the brightest, blue water would turn magenta.</summary>
    [MethodImpl(Inline)]
    public static Rgb Level(in ChannelLevels levels, Rgb colour) => levels.Apply(colour, colour.Luma);

    /// <summary>Bends all channels alike until the mean luma of some cells is what it was.</summary>
    public Balance KeepingBrightness(Vector4[] cells)
    {
        float before = MeanLuma(cells, None.Levels), after = MeanLuma(cells, Levels);
        float perBend = MeanLuma(cells, (this with { Middle = Middle + Vector3.One }).Levels) - after;
        var common = new Vector3((before - after) / (perBend + Tiny));
        return this with { Middle = Vector3.Clamp(Middle + common, new Vector3(-MostMiddle), new Vector3(MostMiddle)) };
    }

    [MethodImpl(HotLoop)]
    private static unsafe float MeanLuma(Vector4[] cells, ChannelLevels levels)
    {
        float* red = stackalloc float[3 * Floats.Count], green = red + Floats.Count, blue = green + Floats.Count;
        double sum = 0, weight = Tiny;
        for (int first = 0; first < cells.Length; first += Floats.Count)
        {
            for (int i = 0; i < Floats.Count; i++) (red[i], green[i], blue[i]) = (cells[first + i].X, cells[first + i].Y, cells[first + i].Z);
            Level(levels, new Rgb(Floats.Load(red), Floats.Load(green), Floats.Load(blue))).Luma.Store(red);
            for (int i = 0; i < Floats.Count; i++) (sum, weight) = (sum + red[i] * cells[first + i].W, weight + cells[first + i].W);
        }

        return (float)(sum / weight);
    }
}
