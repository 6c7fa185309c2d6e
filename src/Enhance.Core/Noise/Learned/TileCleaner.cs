using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Learned;

/// <summary>
/// Finds the noise of one tile. Tiles lie on a fixed grid from the image's origin, and each is worked out from the source alone,
/// so a pixel's noise does not depend on who asks for it or when.
/// </summary>
internal sealed unsafe class TileCleaner(NoiseReading reading)
{
    public const int Shift = 8, Side = 1 << Shift;

    /// <summary>What one tile's layers need, in floats.</summary>
    public const int Scratch = 2_900_000;

    private readonly RemoverNetwork network = NoiseModel.Shipped.Remover;
    private readonly RemoverNetwork.Tables tables = NoiseModel.Shipped.Remover.TablesFor(reading);

    /// <summary>Writes <see cref="PackedNoise"/>, in rows of <see cref="Side"/>.</summary>
    public void Clean(in BgraView source, PixelRect tile, float strength, int* to, ScratchArena arena, CancellationToken cancellation)
    {
        arena.Clear();
        PixelRect area = (tile with { Width = Rounded(tile.Width), Height = Rounded(tile.Height) }).Inflate(RemoverNetwork.Reach);
        ColourGrid picture = ColourGrid.New(arena, area.Width, area.Height);
        Grid varied = Grid.New(arena, area.Width - 2 * RemoverNetwork.Reach, area.Height - 2 * RemoverNetwork.Reach);
        if (!TileReader.Read(source, area, picture) || !Flatness.Mark(picture, varied))
        {
            new Span<int>(to, Side * Side).Clear();
            return;
        }

        // Black and white stays so.
        float colour = IsZero(picture.Cb) && IsZero(picture.Cr) ? 0 : 1;
        Pack(network.Run(picture, tables, strength, arena, cancellation), varied, colour, to);
    }

    private static int Rounded(int side) => Math.Max((side + RemoverNetwork.Step - 1) & -RemoverNetwork.Step, 2 * RemoverNetwork.Step);

    [MethodImpl(HotLoop)]
    private static bool IsZero(Grid chroma)
    {
        for (int y = 0; y < chroma.Height; y++)
        {
            for (int x = 0; x < chroma.Width; x += Floats.Count)
            {
                Floats values = Floats.Load(chroma.Row(y) + Math.Min(x, chroma.Width - Floats.Count));
                if (!AllLessOrEqual(Abs(values), All(Tiny))) return false;
            }
        }

        return true;
    }

    [MethodImpl(HotLoop)]
    private static void Pack(in ColourGrid noise, Grid varied, float colour, int* to)
    {
        for (int y = 0; y < noise.Height; y++, to += Side)
        {
            float* luma = noise.Luma.Row(y), cb = noise.Cb.Row(y), cr = noise.Cr.Row(y), shares = varied.Row(y);
            for (nint x = 0; x < noise.Width; x += Floats.Count)
            {
                Floats share = Floats.Load(shares + x), tint = share * colour;
                Ints packed = PackedNoise.Pack(Floats.Load(luma + x) * share, Floats.Load(cb + x) * tint, Floats.Load(cr + x) * tint);
                packed.Store(to + x);
            }
        }
    }
}
