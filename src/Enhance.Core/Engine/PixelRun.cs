using Enhance.Core.Engine.Formats;

namespace Enhance.Core.Engine;

/// <summary>
/// Some pixels of one row as statistics see them, whatever the image's format: sRGB-encoded, from 0 to 1, at full precision.
/// Make one on the stack, and fill it again and again with <see cref="Scene.Read"/>.
/// </summary>
internal unsafe ref struct PixelRun
{
    public const int Capacity = Block.Width;

    /// <summary>Red, green, blue and weight; three for the decoder to work in; alpha, if it is not the weight.</summary>
    private const int Planes = 8;

    private fixed float values[Planes * Capacity];
    private bool covered;

    public int Count { get; private set; }

    public ReadOnlySpan<float> Red => new(Part(0).Origin, Count);

    public ReadOnlySpan<float> Green => new(Part(1).Origin, Count);

    public ReadOnlySpan<float> Blue => new(Part(2).Origin, Count);

    public ReadOnlySpan<float> Alpha => new(Part(covered ? 7 : 3).Origin, Count);

    /// <summary>How much each pixel counts: its alpha times the selection's coverage.</summary>
    public ReadOnlySpan<float> Weight => new(Part(3).Origin, Count);

    /// <summary>The same by vectors. Lanes past <see cref="Count"/> hold some colour, and a weight of 0.</summary>
    public RgbPlanes Colours { [MethodImpl(Inline)] get => new(Part(0), Part(1), Part(2)); }

    public Plane Weights { [MethodImpl(Inline)] get => Part(3); }

    /// <summary>The weight as a whole number up to <see cref="Scene.FullWeight"/>, whose sums are exact.</summary>
    [MethodImpl(Inline)]
    public readonly int WholeWeight(int i) => Round(values[3 * Capacity + i] * Scene.FullWeight);

    /// <summary>In thousandths of an 8-bit level: exact for 8-bit pixels, and finer than a 16-bit step.</summary>
    [MethodImpl(Inline)]
    public readonly int LumaInThousandths(int i) => Round(255 * (299 * values[i] + 587 * values[Capacity + i] + 114 * values[2 * Capacity + i]));

    [MethodImpl(HotLoop)]
    public void Fill(in BgraView source, int x, int y, int count, byte* coverage)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)count, (uint)Capacity, nameof(count));
        (Count, covered) = (count, coverage is not null);

        // Whole vectors are quicker, where the row has them.
        int whole = (count + Floats.Count - 1) & -Floats.Count;
        BgraView pixels = source.Slice(new PixelRect(x, y, Math.Max(Math.Min(whole, source.Width - x), count), 1));
        Plane weights = Weights;
        if (Decoder.ReadColours(pixels, Colours, new RgbPlanes(Part(4), Part(5), Part(6))))
        {
            for (int i = 0; i < count; i += Floats.Count) weights[i] = One;
        }
        else
        {
            Decoder.ReadAlpha(pixels, weights);
        }

        for (int i = count; i < whole; i++) weights.Origin[i] = 0;
        if (!covered) return;
        Weight.CopyTo(new Span<float>(Part(7).Origin, count));
        for (int i = 0; i < count; i++) weights.Origin[i] *= coverage[i] / 255f;
    }

    /// <summary>A plain cast saturates, at five times the cost.</summary>
    [MethodImpl(Inline)]
    private static int Round(float value) => float.ConvertToIntegerNative<int>(value + 0.5f);

    /// <summary>A ref struct never moves.</summary>
    [MethodImpl(Inline)]
    private Plane Part(int index) => new((float*)Unsafe.AsPointer(ref values[index * Capacity]));
}
