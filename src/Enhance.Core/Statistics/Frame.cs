using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

/// <summary>A plain border, a scan's margin or letterbox bars around a photo.</summary>
/// <param name="Inside">The visible, selected area less the frame, if there is one.</param>
/// <param name="Opening">The same for as much of the frame as has a clean edge on opposite sides, and so is no strip of sky or wall.</param>
/// <param name="HoldsArtwork">It has wide, light margins that also show between the things inside: a sheet of paper, not a photo.</param>
internal readonly record struct Frame(PixelRect Inside, PixelRect? Opening, bool HoldsArtwork = false)
{
    /// <summary>A wider strip is part of the photo unless another side has one of the same colour.</summary>
    private const float WidestAlone = 0.15f;

    private const int LeastInside = 16, MostLayers = 4;

    public static Frame Find(Scene scene) => Find(scene, scene.VisibleBounds(), MostLayers);

    /// <summary>A frame may hold another, as a mat holds a print with its own border.</summary>
    private static Frame Find(Scene scene, PixelRect bounds, int layers)
    {
        if (layers == 0 || Math.Min(bounds.Width, bounds.Height) < 2 * LeastInside) return new Frame(bounds, null);

        Margin?[] margins = Margins(scene, bounds);
        int Depth(Side side) => margins[(int)side]?.Depth ?? 0;
        bool Facing(Side side, Side opposite) => margins[(int)side]?.Matches(margins[(int)opposite]) == true;

        var inside = new PixelRect(
            bounds.X + Depth(Side.Left), bounds.Y + Depth(Side.Top), bounds.Width - Depth(Side.Left) - Depth(Side.Right), bounds.Height - Depth(Side.Top) - Depth(Side.Bottom));
        if (inside.Width < Math.Max(LeastInside, bounds.Width / 5) || inside.Height < Math.Max(LeastInside, bounds.Height / 5)) return new Frame(bounds, null);
        bool IsPaper(Side side, Side opposite) => Facing(side, opposite)
            && Math.Min(margins[(int)side]!.Share, margins[(int)opposite]!.Share) > WidestAlone && margins[(int)side]!.IsPaperOf(scene, inside);
        if (IsPaper(Side.Left, Side.Right) || IsPaper(Side.Top, Side.Bottom)) return new Frame(bounds, null, HoldsArtwork: true);
        if (!Facing(Side.Left, Side.Right) && !Facing(Side.Top, Side.Bottom)) return new Frame(inside, null);

        Frame inner = Find(scene, inside, layers - 1);
        return inner with { Opening = margins.All(margin => margin?.IsCleanAlong(scene, inside) != false) ? inner.Opening ?? inside : null };
    }

    /// <summary>By side.</summary>
    private static Margin?[] Margins(Scene scene, PixelRect bounds)
    {
        Margin?[] plain = [.. Enum.GetValues<Side>().Select(side => Margin.AlongSide(scene, bounds, side))];
        Margin?[] edged = Array.ConvertAll(plain, margin => margin?.ToEdge(scene));
        Margin?[] margins = Array.ConvertAll(edged, margin => margin is not null && (margin.Share <= WidestAlone || edged.Any(margin.Matches)) ? margin : null);

        // A burnt sky runs into a white border, and a shadow into black bars. Such a side is as deep as the frame is elsewhere.
        Margin? Completed(Side side)
        {
            Margin? own = margins[(int)side], strip = plain[(int)side], opposite = margins[((int)side + 2) % 4];
            Margin[] others = [.. margins.OfType<Margin>().Where(other => other.Matches(strip))];
            if (others.Length == 0) return own;
            bool endsAtHorizon = side == Side.Top && own is { IsBlackOrWhite: true } && own.Matches(opposite) && own.Depth > opposite!.Depth;
            return own is null || endsAtHorizon ? strip!.To(scene, strip.Matches(opposite) ? opposite!.Depth : others.Min(other => other.Depth)) : own;
        }

        return [.. Enum.GetValues<Side>().Select(Completed)];
    }
}
