using Enhance.Core.Engine;
using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>The U-Net that finds a tile's noise, at a half, a quarter and an eighth of its size.</summary>
internal sealed class RemoverNetwork(WeightFile file)
{
    /// <summary>How far around a tile it reads. A tile's sides are multiples of <see cref="Step"/>, and at least two of them.</summary>
    public const int Reach = 32, Step = 8;

    public const int Half = 32, Quarter = 32, Eighth = 64, Outputs = Sense.CellValues + NoiseAssembly.Gates;

    private readonly Sense senseHalf = new(file, "remover.sense_half", Half), senseQuarter = new(file, "remover.sense_quarter", Quarter);
    private readonly Sense senseEighth = new(file, "remover.sense_eighth", Eighth);
    private readonly Resampling toQuarter = Resampling.Down(file, "remover.to_quarter", Half, Quarter);
    private readonly Resampling toEighth = Resampling.Down(file, "remover.to_eighth", Quarter, Eighth);
    private readonly Resampling fromEighth = Resampling.Up(file, "remover.from_eighth", Eighth, Quarter);
    private readonly Resampling fromQuarter = Resampling.Up(file, "remover.from_quarter", Quarter, Half);
    private readonly Convolution quarterIn = new(file, "remover.quarter_in", Quarter, Quarter);
    private readonly Convolution eighthIn = new(file, "remover.eighth_in", Eighth, Eighth);
    private readonly Convolution eighthOut = new(file, "remover.eighth_out", Eighth, Eighth);
    private readonly Convolution quarterOut = new(file, "remover.quarter_out", Quarter, Quarter);
    private readonly Convolution halfOut = new(file, "remover.half_out", Half, Half), last = new(file, "remover.last", Half, Outputs);
    private readonly Dense scale = new(file, "remover.scale", NoiseGauge.KindLength, 3);

    public Tables TablesFor(NoiseReading reading) => new(
        senseHalf.TablesFor(reading), senseQuarter.TablesFor(reading), senseEighth.TablesFor(reading),
        ToneTable.Of(reading, scale, NoiseAssembly.ScaleWidth, (value, level) => MathF.Exp(value) * level));

    /// <summary>
    /// The noise of all but the picture's outermost <see cref="Reach"/> pixels, with the gauge's levels times a strength.
    /// </summary>
    public ColourGrid Run(in ColourGrid picture, Tables tables, float strength, ScratchArena arena, CancellationToken cancellation)
    {
        FeatureMap Residual(Convolution layer, FeatureMap from)
        {
            cancellation.ThrowIfCancellationRequested();
            FeatureMap to = FeatureMap.New(arena, from.Width - 2, from.Height - 2, from.Channels);
            layer.RunResidual(from, to, arena);
            return to;
        }

        // No layer pads, so each is worked out only as far around the tile as the later ones read.
        ColourGrid second = picture.Halved(arena), fourth = second.Halved(arena), coarsest = fourth.Halved(arena);
        FeatureMap half = senseHalf.Run(picture, second, border: 2, tables.Half, strength, arena);
        using (new ScratchArena.Scope(arena))
        {
            cancellation.ThrowIfCancellationRequested();
            FeatureMap quarter = senseQuarter.Run(second, fourth, border: 1, tables.Quarter, strength, arena);
            toQuarter.AddDown(half, quarter, arena, rectifies: true);
            quarter = Residual(quarterIn, quarter);
            FeatureMap eighth = senseEighth.Run(fourth, coarsest, border: 1, tables.Eighth, strength, arena);
            toEighth.AddDown(quarter, eighth, arena, rectifies: false);
            eighth = Residual(eighthOut, Residual(eighthIn, eighth));
            quarter = quarter.Inset(quarter.Width / 2 - eighth.Width);
            fromEighth.AddUp(eighth, quarter);
            quarter = Residual(quarterOut, quarter);
            half = half.Inset(half.Width / 2 - quarter.Width);
            fromQuarter.AddUp(quarter, half);
        }

        ColourGrid noise = ColourGrid.New(arena, picture.Width - 2 * Reach, picture.Height - 2 * Reach);
        FeatureMap outputs = FeatureMap.New(arena, noise.Width / 2, noise.Height / 2, Outputs);
        using (new ScratchArena.Scope(arena)) last.Run(Residual(halfOut, half), outputs, arena);
        NoiseAssembly.Assemble(outputs, picture, second.Luma.Inset(Reach / 2), tables.Scales, strength, noise, arena);
        return noise;
    }

    /// <summary>What the layers need of the gauge's reading.</summary>
    public sealed record Tables(Sense.Tables Half, Sense.Tables Quarter, Sense.Tables Eighth, float[] Scales);
}
