using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>One level's noisy colours, however they are stored.</summary>
internal interface IYccSource
{
    Ycc this[nint i] { get; }
}

internal readonly struct YccOfPacked(Plane packed) : IYccSource
{
    public Ycc this[nint i]
    {
        [MethodImpl(Inline)]
        get
        {
            Shorts left = Halves(Bits(packed[i])), right = Halves(Bits(packed[i + Floats.Count])), level = new(0xFF);
            Shorts blueGreen = Shuffles.Evens(left, right), red = Shuffles.Odds(left, right) & level, blue = blueGreen & level;
            Shorts green = (blueGreen >>> 8) << 5, magenta = (red + blue) << 4;
            return new Ycc(green + magenta - new Shorts(Ycc.Limit), (red - blue) << 5, green - magenta);
        }
    }
}

/// <summary>Colours in planes of floats cost too much to convert on each reading, so they are converted once.</summary>
internal readonly struct ToYccKernel(RgbPlanes planes, YccPlanes converted) : IPlaneKernel
{
    public static int Step => Shorts.Count;

    [MethodImpl(Inline)]
    public void Apply(nint i)
    {
        Shorts red = Half(planes.Red, i), green = Half(planes.Green, i), blue = Half(planes.Blue, i), magenta = (red + blue) >> 1;
        converted[i] = new Ycc(green + magenta - new Shorts(Ycc.Limit), red - blue, green - magenta);
    }

    [MethodImpl(Inline)]
    private static Shorts Half(Plane channel, nint i) => Round(channel[i] * Ycc.Limit, channel[i + Floats.Count] * Ycc.Limit);
}

internal readonly struct YccPlanes(ShortPlane y, ShortPlane co, ShortPlane cg) : IYccSource
{
    public readonly ShortPlane Y = y, Co = co, Cg = cg;

    public YccPlanes(Block block, int halvings)
        : this(new(block.NewPlane(halvings)), new(block.NewPlane(halvings)), new(block.NewPlane(halvings)))
    {
    }

    public Ycc this[nint i]
    {
        [MethodImpl(Inline)]
        get => new(Y[i], Co[i], Cg[i]);

        [MethodImpl(Inline)]
        set
        {
            Y[i] = value.Y;
            Co[i] = value.Co;
            Cg[i] = value.Cg;
        }
    }
}
