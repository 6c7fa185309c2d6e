namespace Enhance.Core;

/// <summary>A block's colours: three planes, or the packed pixels, which are cheaper to unpack twice than to store unpacked.</summary>
internal readonly unsafe struct ColourSource
{
    private readonly Plane packedOrRed, green, blue;

    public ColourSource(Plane packed) => packedOrRed = packed;

    public ColourSource(Plane red, Plane green, Plane blue) => (packedOrRed, this.green, this.blue) = (red, green, blue);

    public Rgb this[nint i]
    {
        [MethodImpl(Inline)]
        get => green.Origin is null ? Rgb.Unpack(packedOrRed[i]) : new Rgb(packedOrRed[i], green[i], blue[i]);
    }
}
