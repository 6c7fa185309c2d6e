namespace Enhance.Core.Engine;

/// <summary>A block's colours: three planes, or the packed pixels, which are cheaper to unpack twice than to store unpacked.</summary>
internal readonly unsafe struct ColourSource
{
    private readonly Plane packedOrRed, green, blue;

    public ColourSource(Plane packed) => packedOrRed = packed;

    public ColourSource(RgbPlanes planes) => (packedOrRed, green, blue) = (planes.Red, planes.Green, planes.Blue);

    /// <summary>Only for colours that are in planes.</summary>
    public RgbPlanes Planes => new(packedOrRed, green, blue);

    public Rgb this[nint i]
    {
        [MethodImpl(Inline)]
        get => green.Origin is null ? Rgb.Unpack(packedOrRed[i]) : new Rgb(packedOrRed[i], green[i], blue[i]);
    }
}
