namespace Enhance.Core.Engine;

/// <summary>A plane for each colour channel.</summary>
internal readonly struct RgbPlanes(Plane red, Plane green, Plane blue)
{
    public readonly Plane Red = red, Green = green, Blue = blue;

    public RgbPlanes(Block block, int halvings = 0)
        : this(block.NewPlane(halvings), block.NewPlane(halvings), block.NewPlane(halvings))
    {
    }

    public Rgb this[nint i]
    {
        [MethodImpl(Inline)]
        get => new(Red[i], Green[i], Blue[i]);

        [MethodImpl(Inline)]
        set
        {
            Red[i] = value.R;
            Green[i] = value.G;
            Blue[i] = value.B;
        }
    }

    public Plane Channel(int index) => index == 0 ? Red : index == 1 ? Green : Blue;

    public RgbPlanes From(int x, int y) => new(Red.From(x, y), Green.From(x, y), Blue.From(x, y));
}
