using System.Runtime.InteropServices;

namespace Enhance.Core.Networks;

/// <summary>Weights from inputs to outputs, packed for the one loop in which a convolutional network spends its time.</summary>
internal sealed unsafe class Matrix
{
    /// <summary>Cells multiplied at once. With two vectors of outputs, their sums and one step's operands fill 16 registers.</summary>
    public const int Rows = 6;

    private const int CacheLine = 64;

    /// <summary>Pinned. Panels of one or two vectors of outputs, each with its bias and then by input.</summary>
    private readonly float[] storage;
    private readonly int skipped, inputs, outputs, panelVectors;

    /// <param name="weights">By input, then by output.</param>
    /// <param name="outputs">A multiple of <see cref="FeatureMap.ChannelStep"/>.</param>
    /// <param name="bias">Empty for none.</param>
    [MethodImpl(HotLoop)]
    public Matrix(ReadOnlySpan<float> weights, int outputs, ReadOnlySpan<float> bias = default)
    {
        (inputs, this.outputs) = (weights.Length / outputs, outputs);
        int vectors = outputs / Floats.Count;
        panelVectors = 2 - vectors % 2;
        storage = GC.AllocateArray<float>(weights.Length + outputs + CacheLine / sizeof(float), pinned: true);
        skipped = (int)(-(nint)Start & (CacheLine - 1)) / sizeof(float);
        int panel = panelVectors * Floats.Count, at = skipped;
        for (int first = 0; first < outputs; first += panel)
        {
            if (!bias.IsEmpty) bias.Slice(first, panel).CopyTo(storage.AsSpan(at));
            at += panel;
            for (int input = 0; input < inputs; input++, at += panel)
                weights.Slice(input * outputs + first, panel).CopyTo(storage.AsSpan(at));
        }
    }

    private interface IPanel
    {
        static abstract int Vectors { get; }
    }

    private float* Start => (float*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(storage)) + skipped;

    /// <summary>Multiplies whole groups of <see cref="Rows"/> cells, and stores the products or adds them to what is there.</summary>
    [MethodImpl(Inline)]
    public void Multiply(float* from, nint fromStep, float* to, nint toStep, int cells, bool adds)
    {
        if (panelVectors == 2) Multiply<Two>(from, fromStep, to, toStep, cells, adds);
        else Multiply<One>(from, fromStep, to, toStep, cells, adds);
    }

    [MethodImpl(HotLoop)]
    private void Multiply<TPanel>(float* from, nint fromStep, float* to, nint toStep, int cells, bool adds)
        where TPanel : struct, IPanel
    {
        float* panel = Start;
        int width = TPanel.Vectors * Floats.Count;
        for (float* end = to + outputs; to < end; to += width, panel += width * (inputs + 1))
        {
            for (nint cell = 0; cell < cells; cell += Rows)
                MultiplyRows<TPanel>(panel, inputs, from + cell * fromStep, fromStep, to + cell * toStep, toStep, adds);
        }

        GC.KeepAlive(this);
    }

    [MethodImpl(Inline)]
    private static void MultiplyRows<TPanel>(float* weights, nint inputs, float* upper, nint step, float* to, nint toStep, bool adds)
        where TPanel : struct, IPanel
    {
        Floats a0 = Floats.Load(weights), a1 = a0;
        if (TPanel.Vectors > 1) a1 = Floats.Load(weights + Floats.Count);
        Floats b0 = a0, b1 = a1, c0 = a0, c1 = a1, d0 = a0, d1 = a1, e0 = a0, e1 = a1, f0 = a0, f1 = a1;
        float* lower = upper + 3 * step;
        for (float* end = upper + inputs; upper < end; upper++, lower++)
        {
            weights += TPanel.Vectors * Floats.Count;
            Floats w0 = Floats.Load(weights), w1 = w0;
            if (TPanel.Vectors > 1) w1 = Floats.Load(weights + Floats.Count);
            Add<TPanel>(upper[0], w0, w1, ref a0, ref a1);
            Add<TPanel>(upper[step], w0, w1, ref b0, ref b1);
            Add<TPanel>(upper[2 * step], w0, w1, ref c0, ref c1);
            Add<TPanel>(lower[0], w0, w1, ref d0, ref d1);
            Add<TPanel>(lower[step], w0, w1, ref e0, ref e1);
            Add<TPanel>(lower[2 * step], w0, w1, ref f0, ref f1);
        }

        Store<TPanel>(a0, a1, to, adds);
        Store<TPanel>(b0, b1, to += toStep, adds);
        Store<TPanel>(c0, c1, to += toStep, adds);
        Store<TPanel>(d0, d1, to += toStep, adds);
        Store<TPanel>(e0, e1, to += toStep, adds);
        Store<TPanel>(f0, f1, to + toStep, adds);
    }

    [MethodImpl(Inline)]
    private static void Add<TPanel>(float input, Floats w0, Floats w1, ref Floats sum0, ref Floats sum1)
        where TPanel : struct, IPanel
    {
        Floats value = All(input);
        sum0 = MulAdd(value, w0, sum0);
        if (TPanel.Vectors > 1) sum1 = MulAdd(value, w1, sum1);
    }

    [MethodImpl(Inline)]
    private static void Store<TPanel>(Floats sum0, Floats sum1, float* to, bool adds)
        where TPanel : struct, IPanel
    {
        if (adds)
        {
            sum0 += Floats.Load(to);
            if (TPanel.Vectors > 1) sum1 += Floats.Load(to + Floats.Count);
        }

        sum0.Store(to);
        if (TPanel.Vectors > 1) sum1.Store(to + Floats.Count);
    }

    private readonly struct One : IPanel
    {
        public static int Vectors => 1;
    }

    private readonly struct Two : IPanel
    {
        public static int Vectors => 2;
    }
}
