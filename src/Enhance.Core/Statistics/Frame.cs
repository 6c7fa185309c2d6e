using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

/// <summary>A plain border, a scan's margin or letterbox bars around a photo.</summary>
internal static class Frame
{
    /// <summary>A wider strip is part of the photo, such as a wall, unless another side has one of the same colour.</summary>
    private const float WidestAlone = 0.04f, WidestPaperOrBar = 0.15f;

    private const int LeastInside = 16, MostLayers = 4;

    /// <summary>The visible, selected area less the frame, if there is one.</summary>
    public static PixelRect Inside(Scene scene) => Inside(scene, scene.VisibleBounds(), MostLayers);

    /// <summary>A frame may hold another, as a mat holds a print with its own border.</summary>
    private static PixelRect Inside(Scene scene, PixelRect bounds, int layers)
    {
        if (layers == 0 || Math.Min(bounds.Width, bounds.Height) < 2 * LeastInside) return bounds;

        Margin?[] margins = Margins(scene, bounds);
        int Depth(Side side) => margins[(int)side]?.Depth ?? 0;
        bool Facing(Side side, Side opposite) => margins[(int)side]?.Matches(margins[(int)opposite]) == true;

        var inside = new PixelRect(
            bounds.X + Depth(Side.Left), bounds.Y + Depth(Side.Top), bounds.Width - Depth(Side.Left) - Depth(Side.Right), bounds.Height - Depth(Side.Top) - Depth(Side.Bottom));
        if (inside.Width < Math.Max(LeastInside, bounds.Width / 5) || inside.Height < Math.Max(LeastInside, bounds.Height / 5))
            return bounds;
        return Facing(Side.Left, Side.Right) || Facing(Side.Top, Side.Bottom) ? Inside(scene, inside, layers - 1) : inside;
    }

    /// <summary>By side.</summary>
    private static Margin?[] Margins(Scene scene, PixelRect bounds)
    {
        Margin?[] plain = [.. Enum.GetValues<Side>().Select(side => Margin.AlongSide(scene, bounds, side))];
        Margin?[] edged = Array.ConvertAll(plain, margin => margin?.ToEdge(scene));
        bool IsFrame(Margin strip) => strip.Share <= (strip.IsPaperOrBar ? WidestPaperOrBar : WidestAlone) || edged.Any(strip.Matches);
        Margin?[] margins = Array.ConvertAll(edged, margin => margin is not null && IsFrame(margin) ? margin : null);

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
