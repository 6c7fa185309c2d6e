namespace Enhance.Core.Filters;

/// <summary>Lets one filter serve opaque blocks, where weights cost nothing, and the rest. Both must give the same bits on opaque pixels.</summary>
internal interface IWeights
{
    Floats Times(Floats value, nint i);

    /// <summary>The total weight of a <see cref="TapRing"/> around a pixel.</summary>
    Floats OfRing(nint i, nint a, nint b);
}

internal readonly struct Opaque : IWeights
{
    [MethodImpl(Inline)]
    public Floats Times(Floats value, nint i) => value;

    [MethodImpl(Inline)]
    public Floats OfRing(nint i, nint a, nint b) => All(4);
}

internal readonly struct ByAlpha(Plane weight) : IWeights
{
    [MethodImpl(Inline)]
    public Floats Times(Floats value, nint i) => value * weight[i];

    [MethodImpl(Inline)]
    public Floats OfRing(nint i, nint a, nint b) => (weight[i + a] + weight[i - a]) + (weight[i + b] + weight[i - b]);
}
