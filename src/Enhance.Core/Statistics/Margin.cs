using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

internal enum Side
{
    Left,
    Top,
    Right,
    Bottom,
}

/// <summary>A strip of one colour along a side of an image.</summary>
internal sealed record Margin
{
    private const int Samples = 64, CoarseSteps = 128;
    private const float Deepest = 0.7f;

    /// <summary>How far paper may be from white, and a bar from black.</summary>
    private const float DullestPaper = 55 * Rgb.PerLevel, PalestBar = 24 * Rgb.PerLevel;

    private readonly PixelRect bounds;
    private readonly Side side;
    private readonly Vector3 colour;
    private readonly float tolerance;

    private Margin(PixelRect bounds, Side side, Vector3 colour, float tolerance) => (this.bounds, this.side, this.colour, this.tolerance) = (bounds, side, colour, tolerance);

    public int Depth { get; private init; }

    /// <summary>Of the image's width or height.</summary>
    public float Share => (float)Depth / Extent;

    /// <summary>A burnt sky or a deep shadow can run into such a margin unseen.</summary>
    public bool IsBlackOrWhite => Math.Min(Distance(colour, Vector3.Zero), Distance(colour, Vector3.One)) <= 2 * Rgb.PerLevel;

    public bool IsPaperOrBar => Distance(colour, Vector3.One) <= DullestPaper || Distance(colour, Vector3.Zero) <= PalestBar;

    private int Extent => side is Side.Left or Side.Right ? bounds.Width : bounds.Height;

    /// <summary>How far JPEG's ringing or a slightly skewed scan may spread the edge.</summary>
    private int Fringe => Math.Max(4, Extent / 64);

    /// <summary>One of no depth, if the outermost line is plain.</summary>
    public static Margin? AlongSide(in Scene scene, PixelRect bounds, Side side)
    {
        if (Read(scene, bounds, side, 0, bounds) is not { } outermost) return null;
        Vector3 colour = new(Ranked(outermost, pixel => pixel.X, 0.5f), Ranked(outermost, pixel => pixel.Y, 0.5f), Ranked(outermost, pixel => pixel.Z, 0.5f));

        // Paper has grain, but a dark strip that is not perfectly even is the photo's own shadow.
        float level = Distance(colour, Vector3.Zero), grain = Ranked(outermost, pixel => Distance(pixel, colour), 0.8f);
        if (grain > 0.5f * Rgb.PerLevel + 0.035f * level) return null;

        return new Margin(bounds, side, colour, 0.5f * Rgb.PerLevel + Math.Max(2.5f * grain, 0.03f * level));
    }

    /// <summary>Null unless it is plain that far.</summary>
    public Margin? To(in Scene scene, int depth) =>
        depth < Extent / 2 && Differing(scene, depth - 1, bounds) <= 0.25f && Differing(scene, Math.Max(depth - 2 * Fringe, 0), bounds) <= 0.05f ? this with { Depth = depth } : null;

    /// <summary>Null unless it ends in a sharp, straight edge.</summary>
    public Margin? ToEdge(Scene scene)
    {
        // The ends of a line lie in the neighbouring margins.
        var middle = new PixelRect(bounds.X + bounds.Width / 4, bounds.Y + bounds.Height / 4, bounds.Width / 2, bounds.Height / 2);
        float Typical(int depth) => Read(scene, bounds, side, Math.Max(depth, 0), middle) is { } line ? Ranked(line, pixel => Distance(pixel, colour), 0.5f) : 0;

        int step = Math.Max(Extent / CoarseSteps, 1), past = step;
        while (Differing(scene, past, middle) < 0.5f)
        {
            past += step;
            if (past > Deepest * Extent) return null;
        }

        float contrast = Typical(past + Fringe);
        if (contrast < 1.9f * tolerance) return null;
        int edge = past - step + 1;
        while (edge < past + Fringe && Typical(edge) < contrast / 3) edge++;

        // A gradient, or a round subject on a backdrop, arrives gradually.
        int blur = Math.Max(Extent / 600, 1);
        bool isEdge = Typical(edge + blur) - Typical(edge - 1 - blur) >= contrast / 3
            && Differing(scene, Math.Max(edge - 2 * Fringe, 0), middle) <= 0.15f
            && Differing(scene, edge + Fringe / 2, middle) >= 0.6f;
        return isEdge ? this with { Depth = edge } : null;
    }

    public bool Matches(Margin? other) => other is not null && other.side != side && Distance(colour, other.colour) <= tolerance + other.tolerance;

    private static Vector3[]? Read(in Scene scene, PixelRect bounds, Side side, int depth, PixelRect span)
    {
        scene.Cancellation.ThrowIfCancellationRequested();
        var line = new Vector3[Samples];
        PixelRun run = default;
        for (int i = 0; i < Samples; i++)
        {
            int x = span.X + (int)((i + 0.5) * span.Width / Samples), y = span.Y + (int)((i + 0.5) * span.Height / Samples);
            (x, y) = side switch
            {
                Side.Left => (bounds.X + depth, y),
                Side.Right => (bounds.Right - 1 - depth, y),
                Side.Top => (x, bounds.Y + depth),
                _ => (x, bounds.Bottom - 1 - depth),
            };
            scene.Read(x, y, 1, ref run);
            if (run.Weight[0] == 0) return null;
            line[i] = new Vector3(run.Red[0], run.Green[0], run.Blue[0]);
        }

        return line;
    }

    private static float Ranked(Vector3[] line, Converter<Vector3, float> value, float share)
    {
        float[] values = Array.ConvertAll(line, value);
        Array.Sort(values);
        return values[(int)(share * Samples)];
    }

    private static float Distance(Vector3 a, Vector3 b) => Math.Max(Math.Max(Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y)), Math.Abs(a.Z - b.Z));

    private float Differing(in Scene scene, int depth, PixelRect span) =>
        Read(scene, bounds, side, depth, span) is { } line ? (float)line.Count(pixel => Distance(pixel, colour) > tolerance) / Samples : 0;
}
