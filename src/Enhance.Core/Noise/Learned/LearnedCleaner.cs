using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Noise.Learned;

/// <summary>Takes shares of the noise that the network found from a block.</summary>
internal sealed unsafe class LearnedCleaner(TileCache tiles, TileUse use, float lumaShare, float chromaShare) : ICleaner
{
    /// <summary>Noise below the first deviation does not show in the result, and the stage is skipped.</summary>
    private const float Unseen = 0.58f * Rgb.PerLevel, Seen = 0.75f * Rgb.PerLevel;

    /// <summary>A tone counts in full if it covers this share of the picture.</summary>
    private const float CommonTone = 0.03f;

    /// <summary>Real noise is best removed as if it were this much stronger than the gauge reads it.</summary>
    private const float Calibration = 1.3f;

    /// <summary>Some grey grain stays, or skin and stone look like wax: this deviation in the result, and at most this share.</summary>
    private const float KeptGrain = 0.4f * Rgb.PerLevel, MostKeptShare = 0.2f;

    /// <summary>Null if the result would show no noise that the gauge can see. Above a strength of 1 the network is told of more.</summary>
    public static LearnedCleaner? For(TileCache tiles, PixelRect image, ShownNoise shown, CleaningOrder order)
    {
        float worst = 0, typical = 0, beyond = Math.Max(order.Strength, 1);
        for (int index = 0; index < NoiseGauge.Tones; index++)
        {
            ToneNoise tone = tiles.Reading.Tones[index];
            float deviation = beyond * tone.Level * shown.At(Math.Clamp(NoiseGauge.LumaOf(index), Rgb.PerLevel, 1 - Rgb.PerLevel));
            worst = Math.Max(worst, deviation * Soft.Ramp(tone.Share, 0, CommonTone));
            typical += tone.Share * deviation;
        }

        float share = Math.Min(order.Strength, 1) * Soft.Ramp(worst, Unseen, Seen) * tiles.Reading.Footing;
        if (share == 0) return null;
        float grain = shown.IsUnwanted ? 0 : Math.Min(KeptGrain / typical, MostKeptShare) * (2 - beyond);
        float credibility = tiles.Reading.Credibility(image);
        var use = new TileUse(Calibration * credibility * beyond, order.RendersOnce, ReadsAround: false);
        return new LearnedCleaner(tiles, use, share * (1 - grain) * credibility, share);
    }

    public int BandHeight => TileCleaner.Side;

    public int MarginFor(PixelRect rect, int margin) => margin;

    [MethodImpl(HotLoop)]
    public void Apply(Block block, in BgraView source, int margin, CancellationToken cancellation)
    {
        var result = new RgbPlanes(block);
        if (margin > 0) block.Luma = block.NewPlane();
        using ScratchArena.Scope scope = block.Temporaries();
        Plane noise = block.NewPlane();
        PixelRect wanted = block.Rect.Inflate(margin), present = wanted.Intersect(source.Bounds), cells = present.Cells(TileCleaner.Shift);
        for (int y = 0; y < wanted.Height && present != wanted; y++) new Span<float>(noise.Row(y - margin) - margin, wanted.Width).Clear();
        for (int row = cells.Y; row < cells.Bottom; row++)
        {
            for (int column = cells.X; column < cells.Right; column++)
            {
                using TileCache.Pin pin = tiles.Get(source, column, row, use with { ReadsAround = margin > 0 }, cancellation);
                PixelRect tile = new PixelRect(column, row, 1, 1).Pixels(TileCleaner.Shift), part = tile.Intersect(present);
                int* from = pin.Noise + (part.Y - tile.Y) * TileCleaner.Side + part.X - tile.X;
                Copy(from, noise.From(part.X - block.Rect.X, part.Y - block.Rect.Y), part.Width, part.Height);
            }
        }

        block.Run(new Kernel(block.Colours, noise, lumaShare, chromaShare, result, block.Luma), margin);
        block.Colours = new ColourSource(result);
    }

    [MethodImpl(HotLoop)]
    private static void Copy(int* from, Plane to, int width, int height)
    {
        for (int y = 0; y < height; y++, from += TileCleaner.Side)
        {
            Prefetch.Row((byte*)(from + Prefetch.RowsAhead * TileCleaner.Side), width * sizeof(int));
            new Span<int>(from, width).CopyTo(new Span<int>(to.Row(y), width));
        }
    }

    private readonly struct Kernel(ColourSource colours, Plane noise, float lumaShare, float chromaShare, RgbPlanes result, Plane luma)
        : IPlaneKernel
    {
        private readonly float perLuma = -lumaShare * PackedNoise.LumaUnit, perChroma = -chromaShare * PackedNoise.ChromaUnit;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            // Channel by channel: below 512 bits, the JIT would copy a whole Rgb through memory.
            Ints packed = Bits(noise[i]);
            Floats grey = PackedNoise.Luma(packed) * perLuma, cb = PackedNoise.Cb(packed) * perChroma;
            Floats cr = PackedNoise.Cr(packed) * perChroma;
            Rgb colour = colours[i];
            Floats red = Clamp01(MulAdd(cr, YCbCr.RedPerCr, colour.R + grey)), blue = Clamp01(MulAdd(cb, YCbCr.BluePerCb, colour.B + grey));
            Floats green = Clamp01(MulAdd(cb, YCbCr.GreenPerCb, MulAdd(cr, YCbCr.GreenPerCr, colour.G + grey)));
            result[i] = new Rgb(red, green, blue);
            if (luma.Origin is not null) luma[i] = new Rgb(red, green, blue).Luma;
        }
    }
}
