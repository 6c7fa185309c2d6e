using System.Runtime.Intrinsics;
using Enhance.Core.Engine;
using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>Turns the remover's outputs into noise: partly as such, and partly as shares of the picture's two finest bands.</summary>
internal static unsafe class NoiseAssembly
{
    /// <summary>For the fine band's luma and chroma, then for the medium band's.</summary>
    public const int Gates = 4;

    /// <summary>A scale for each colour, and padding.</summary>
    public const int ScaleWidth = 4;

    private const int BandReach = 3;

    /// <summary>Where a whole neighbourhood is this near to black, the noise fades out, so that black stays pure.</summary>
    private const float NearlyBlack = 0.1f * Rgb.PerLevel;

    public static void Assemble(
        FeatureMap outputs, in ColourGrid picture, Grid tones, float[] scales, float strength, in ColourGrid noise, ScratchArena arena)
    {
        using var scope = new ScratchArena.Scope(arena);
        Grid gates = Grid.New(arena, noise.Width, Gates * outputs.Height), kept = Grid.New(arena, noise.Width, noise.Height);
        Spread(outputs, tones, scales, strength, noise, gates);
        Squash(gates);
        for (int colour = 0; colour < 3; colour++)
        {
            using var bands = new ScratchArena.Scope(arena);
            Grid values = picture[colour].Inset(RemoverNetwork.Reach - BandReach);
            Grid soft = values.Softened(arena), wide = soft.Softened(arena).Softened(arena);
            if (colour == 0) SparePure(soft.Inset(BandReach - 1), wide, kept);
            AddBands(values.Inset(BandReach), soft.Inset(BandReach - 1), wide, gates, Math.Min(colour, 1), kept, noise[colour]);
        }
    }

    /// <summary>From cells to pixels. Each row of cells gets a row for each gate.</summary>
    [MethodImpl(HotLoop)]
    private static void Spread(FeatureMap outputs, Grid tones, float[] scales, float strength, in ColourGrid noise, Grid gates)
    {
        (nint below, nint nextGate) = (noise.Luma.Stride, gates.Stride);
        fixed (float* table = scales)
        {
            for (int y = 0; y < outputs.Height; y++)
            {
                float* cell = outputs.At(0, y), tone = tones.Row(y), gate = gates.Row(Gates * y);
                float* luma = noise.Luma.Row(2 * y), cb = noise.Cb.Row(2 * y), cr = noise.Cr.Row(2 * y);
                for (nint x = 0; x < 2 * outputs.Width; x += 2, cell += RemoverNetwork.Outputs)
                {
                    (nint row, float share) = ToneTable.Locate(*tone++);
                    Vector128<float> low = Vector128.Load(table + row * ScaleWidth), high = Vector128.Load(table + (row + 1) * ScaleWidth);
                    Vector128<float> scale = (low + (high - low) * share) * strength, shares = Vector128.Load(cell + Sense.CellValues);
                    StorePairs(Vector128.Load(cell) * scale[0], luma + x, below);
                    StorePairs(Vector128.Load(cell + 4) * scale[1], cb + x, below);
                    StorePairs(Vector128.Load(cell + 8) * scale[2], cr + x, below);
                    StorePairs(Vector128.Shuffle(shares, Vector128.Create(0, 0, 1, 1)), gate + x, nextGate);
                    StorePairs(Vector128.Shuffle(shares, Vector128.Create(2, 2, 3, 3)), gate + 2 * nextGate + x, nextGate);
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static void StorePairs(Vector128<float> values, float* first, nint step) =>
        (*(double*)first, *(double*)(first + step)) = (values.AsDouble()[0], values.AsDouble()[1]);

    /// <summary>The logistic function.</summary>
    [MethodImpl(HotLoop)]
    private static void Squash(Grid gates)
    {
        const float bitsPerNat = 1.442695f, mostBits = 40;
        for (int y = 0; y < gates.Height; y++)
        {
            for (float* gate = gates.Row(y), end = gate + gates.Width; gate < end; gate += Floats.Count)
                (One / (Exp2(Min(Floats.Load(gate) * -bitsPerNat, mostBits)) + 1)).Store(gate);
        }
    }

    /// <summary>A pixel in any 3 x 3 of pure white is burnt out, and stays so. A smaller speck may be noise.</summary>
    [MethodImpl(HotLoop)]
    private static void SparePure(Grid softLuma, Grid wideLuma, Grid kept)
    {
        for (int y = 0; y < kept.Height; y++)
        {
            float* soft = softLuma.Row(y), wide = wideLuma.Row(y), to = kept.Row(y);
            nint stride = softLuma.Stride;
            for (nint x = 0; x < kept.Width; x += Floats.Count)
            {
                Floats lightest = Floats.Zero;
                for (float* row = soft + x - stride; row <= soft + x + stride; row += stride)
                    lightest = Max(Max(lightest, Floats.Load(row)), Max(Floats.Load(row - 1), Floats.Load(row + 1)));
                Select(LessOrEqual(All(1 - Tiny), lightest), Floats.Zero, Min(Floats.Load(wide + x) * (1 / NearlyBlack), 1f)).Store(to + x);
            }
        }
    }

    [MethodImpl(HotLoop)]
    private static void AddBands(Grid values, Grid soft, Grid wide, Grid gates, int gate, Grid kept, Grid noise)
    {
        for (int y = 0; y < noise.Height; y++)
        {
            float* value = values.Row(y), softer = soft.Row(y), softest = wide.Row(y), share = kept.Row(y), to = noise.Row(y);
            float* fine = gates.Row(y / 2 * Gates + gate), medium = fine + 2 * gates.Stride;
            for (nint x = 0; x < noise.Width; x += Floats.Count)
            {
                Floats middle = Floats.Load(softer + x);
                Floats sum = MulAdd(Floats.Load(value + x) - middle, Floats.Load(fine + x), Floats.Load(to + x));
                (MulAdd(middle - Floats.Load(softest + x), Floats.Load(medium + x), sum) * Floats.Load(share + x)).Store(to + x);
            }
        }
    }
}
