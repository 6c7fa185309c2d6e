using Enhance.Core.Engine;
using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>Brings one size of the picture into the remover, as differences in units of its noise.</summary>
internal sealed unsafe class Sense(WeightFile file, string name, int channels)
{
    /// <summary>A cell is 2 x 2 pixels: four of luma in reading order, then four of each chroma.</summary>
    public const int CellValues = 12;

    /// <summary>An edge counts for no more than this many times the noise.</summary>
    public const float MostContrast = 6;

    private readonly Convolution filters = new(file, $"{name}.filters", CellValues, channels, hasBias: false);
    private readonly Dense gain = new(file, $"{name}.gain", NoiseGauge.KindLength, channels);
    private readonly Dense offset = new(file, $"{name}.offset", NoiseGauge.KindLength, channels);

    public Tables TablesFor(NoiseReading reading) => new(
        ToneTable.Of(reading, gain, channels, (value, level) => MathF.Exp(value) / level),
        ToneTable.Of(reading, offset, channels, (value, _) => value));

    /// <summary>Each cell of the result stands for one pixel of <paramref name="halved"/>, and lacks a border of them.</summary>
    public FeatureMap Run(in ColourGrid picture, in ColourGrid halved, int border, Tables tables, float strength, ScratchArena arena)
    {
        FeatureMap sensed = FeatureMap.New(arena, halved.Width - 2 * border, halved.Height - 2 * border, channels);
        using var scope = new ScratchArena.Scope(arena);
        filters.Run(InCells(picture, arena).Inset(border - 1), sensed, arena);
        fixed (float* gains = tables.Gains, offsets = tables.Offsets)
            Scale(sensed, halved.Luma.Inset(border), gains, offsets, 1 / strength);
        return sensed;
    }

    [MethodImpl(HotLoop)]
    private static void Scale(FeatureMap map, Grid luma, float* gains, float* offsets, float perStrength)
    {
        nint count = map.Channels;
        Floats weakening = All(perStrength), least = All(-MostContrast), most = All(MostContrast);
        for (int y = 0; y < map.Height; y++)
        {
            float* cell = map.At(0, y);
            for (float* tone = luma.Row(y), end = tone + map.Width; tone < end; tone++, cell += count)
            {
                (nint below, float share) = ToneTable.Locate(*tone);
                float* gain = gains + below * count, offset = offsets + below * count;
                Floats next = All(share);
                for (nint i = 0; i < count; i += Floats.Count)
                {
                    Floats factor = Lerp(Floats.Load(gain + i), Floats.Load(gain + count + i), next) * weakening;
                    Floats shift = Lerp(Floats.Load(offset + i), Floats.Load(offset + count + i), next);
                    Min(Max(MulAdd(Floats.Load(cell + i), factor, shift), least), most).Store(cell + i);
                }
            }
        }
    }

    [MethodImpl(HotLoop)]
    private static FeatureMap InCells(in ColourGrid picture, ScratchArena arena)
    {
        FeatureMap cells = FeatureMap.New(arena, picture.Width / 2, picture.Height / 2, FeatureMap.ChannelStep);
        nint below = picture.Luma.Stride / 2;
        for (int y = 0; y < cells.Height; y++)
        {
            // Two pixels at a time.
            long* luma = (long*)picture.Luma.Row(2 * y), cb = (long*)picture.Cb.Row(2 * y), cr = (long*)picture.Cr.Row(2 * y);
            long* cell = (long*)cells.At(0, y);
            for (nint x = 0; x < cells.Width; x++, cell += FeatureMap.ChannelStep / 2)
            {
                (cell[0], cell[1], cell[2], cell[3]) = (luma[x], luma[x + below], cb[x], cb[x + below]);
                (cell[4], cell[5], cell[6], cell[7]) = (cr[x], cr[x + below], 0, 0);
            }
        }

        return cells;
    }

    public sealed record Tables(float[] Gains, float[] Offsets);
}
