using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>The correction of a cast; the defaults change nothing. It must stay the same as training/looks/balance.py.</summary>
internal sealed record Balance
{
    private const float MostMiddle = 0.9f;

    /// <summary>Red and blue borrow from green, with this share of their own mean; from luma, deep blue water would turn purple.</summary>
    private const float SidesInDonor = 0.15f;

    public static Balance None { get; } = new();

    /// <summary>See <see cref="ChannelLevels"/>, also for the next three.</summary>
    public Vector3 Rebuilt { get; init; }

    public Vector3 Black { get; init; }

    public Vector3 White { get; init; } = Vector3.One;

    public Vector3 Middle { get; init; }

    /// <summary>The scale of colour after the levels, for dyes that have faded.</summary>
    public float Colour { get; init; } = 1;

    public ChannelLevels Levels => new(Black, White, Middle, Rebuilt);

    /// <summary>What each channel of a colour is rebuilt from.</summary>
    public static Vector3 Donors(Vector3 colour)
    {
        float sides = (colour.X + colour.Z) / 2, centre = float.Lerp(colour.Y, sides, SidesInDonor);
        return new Vector3(centre, sides, centre);
    }

    /// <summary>Bends all channels alike until the mean luma of some cells is what it was.</summary>
    [MethodImpl(HotLoop)]
    public unsafe Balance KeepingBrightness(Vector4[] cells)
    {
        var straight = new Curves(this with { Middle = Vector3.Zero });
        float* red = stackalloc float[3 * Floats.Count], green = red + Floats.Count, blue = green + Floats.Count;
        Vector4 lacking = default, perBend = default;
        for (int first = 0; first < cells.Length; first += Floats.Count)
        {
            ReadOnlySpan<Vector4> part = cells.AsSpan(first, Floats.Count);
            for (int i = 0; i < part.Length; i++) (red[i], green[i], blue[i]) = (part[i].X, part[i].Y, part[i].Z);
            Rgb levelled = straight.Apply(new Rgb(Floats.Load(red), Floats.Load(green), Floats.Load(blue)));
            levelled.R.Store(red);
            levelled.G.Store(green);
            levelled.B.Store(blue);
            for (int i = 0; i < part.Length; i++)
            {
                var cell = new Vector4(red[i], green[i], blue[i], 0);
                (lacking, perBend) = (lacking + (part[i] - cell) * part[i].W, perBend + (cell - cell * cell) * part[i].W);
            }
        }

        var common = new Vector3(Thumbnail.Luma(lacking - perBend * new Vector4(Middle, 0)) / (Thumbnail.Luma(perBend) + Tiny));
        return this with { Middle = Vector3.Clamp(Middle + common, new Vector3(-MostMiddle), new Vector3(MostMiddle)) };
    }

    /// <summary>All but the scale of colour.</summary>
    public readonly struct Curves(Balance balance)
    {
        private readonly ChannelLevels levels = balance.Levels;

        [MethodImpl(Inline)]
        public Rgb Apply(Rgb colour)
        {
            Floats sides = (colour.R + colour.B) * 0.5f;
            return levels.Apply(colour, MulAdd(sides - colour.G, SidesInDonor, colour.G), sides);
        }
    }
}
