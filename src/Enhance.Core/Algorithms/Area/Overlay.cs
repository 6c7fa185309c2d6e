using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Area;

/// <summary>Show area: a red tint by each pixel's weight, and a white ring in a black one round the point.</summary>
internal static unsafe class Overlay
{
    private const float TintShare = 0.5f, TintGreen = 0.1f, TintBlue = 0.2f;

    /// <summary>The ring's outer radius is this share of the long side, or this many pixels, but it stays inside the area.</summary>
    private const float RingOfSide = 0.012f, LeastRing = 5, MostOfRadius = 0.9f;

    /// <summary>In that radius.</summary>
    private const float WhiteFrom = 0.45f, BlackFrom = 0.75f;

    /// <summary>Also gives the ring's pixels weight, so that they are not put back.</summary>
    public static void Write<TKernel>(Block block, PixelRect rows, Spot spot, TKernel result, Plane weights, in PixelWriter writer)
        where TKernel : struct, IColourKernel
    {
        using ScratchArena.Scope scope = block.Temporaries();
        var colours = new RgbPlanes(block);
        block.Run(rows, new TintKernel<TKernel>(result, weights, colours));
        float ring = Math.Min(Math.Max(RingOfSide * spot.LongSide, LeastRing), MostOfRadius * spot.Radius);
        for (int y = rows.Y; y < rows.Bottom; y++)
        {
            if (Math.Abs(block.Rect.Y + y + 0.5f - spot.Centre.Y) > ring) continue;
            for (int x = 0; x < rows.Width; x++)
            {
                float distance = Vector2.Distance(new Vector2(block.Rect.X + x + 0.5f, block.Rect.Y + y + 0.5f), spot.Centre) / ring;
                if (distance is < WhiteFrom or > 1) continue;
                colours.Red.Row(y)[x] = colours.Green.Row(y)[x] = colours.Blue.Row(y)[x] = distance < BlackFrom ? 1 : 0;
                weights.Row(y)[x] = 1;
            }
        }

        writer.Write(rows, new StoredColours(colours));
    }

    private readonly struct TintKernel<TKernel>(TKernel result, Plane weights, RgbPlanes tinted) : IPlaneKernel
        where TKernel : struct, IColourKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = result.Apply(i);
            Floats share = weights[i] * TintShare;
            tinted[i] = new Rgb(Lerp(colour.R, One, share), Lerp(colour.G, All(TintGreen), share), Lerp(colour.B, All(TintBlue), share));
        }
    }
}
