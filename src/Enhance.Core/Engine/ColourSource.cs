namespace Enhance.Core.Engine;

/// <summary>A block's colours: three planes, or the packed pixels, which are cheaper to unpack twice than to store unpacked.</summary>
internal readonly unsafe struct ColourSource
{
    private readonly Plane packedOrRed, green, blue;

    public ColourSource(Plane packed) => packedOrRed = packed;

    public ColourSource(RgbPlanes planes) => (packedOrRed, green, blue) = (planes.Red, planes.Green, planes.Blue);

    public bool IsPacked => green.Origin is null;

    /// <summary>Only for colours that are packed.</summary>
    public Plane Packed => packedOrRed;

    /// <summary>Only for colours that are in planes.</summary>
    public RgbPlanes Planes => new(packedOrRed, green, blue);

    public Rgb this[nint i]
    {
        [MethodImpl(Inline)]
        get
        {
            // Channel by channel: below 512 bits, the JIT would pass a choice between two whole Rgb values through memory.
            Floats r = packedOrRed[i], g, b;
            if (green.Origin is null)
            {
                Rgb unpacked = Rgb.Unpack(r);
                r = unpacked.R;
                g = unpacked.G;
                b = unpacked.B;
            }
            else
            {
                g = green[i];
                b = blue[i];
            }

            return new Rgb(r, g, b);
        }
    }

    [MethodImpl(Inline)]
    public Floats Luma(nint i) => Mix(i, Rgb.RedInLuma, Rgb.GreenInLuma, Rgb.BlueInLuma);

    [MethodImpl(Inline)]
    public Floats Average(nint i) => Mix(i, 1 / 3f, 1 / 3f, 1 / 3f);

    /// <summary>The same memory with its origin at another pixel.</summary>
    public ColourSource From(int x, int y) => IsPacked ? new(Packed.From(x, y)) : new(Planes.From(x, y));

    [MethodImpl(Inline)]
    private Floats Mix(nint i, float inRed, float inGreen, float inBlue)
    {
        Floats mix = packedOrRed[i];
        if (green.Origin is null) mix = Rgb.Mix(mix, inRed, inGreen, inBlue);
        else mix = MulAdd(mix, inRed, MulAdd(green[i], inGreen, blue[i] * inBlue));
        return mix;
    }
}
