namespace Enhance.Core.Engine;

/// <summary>A result that an earlier pass has left in planes.</summary>
internal readonly struct StoredColours(RgbPlanes colours) : IColourKernel
{
    [MethodImpl(Inline)]
    public Rgb Apply(nint i) => colours[i];
}
