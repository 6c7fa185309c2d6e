namespace Enhance.Cli.Tests.Support;

/// <summary>
/// Lossless 16x16 pictures of four upright bands, from libaom 3.6, since libvips writes neither grey nor limited range.
/// They show <see cref="Levels"/>, which limited range stores as 16, 89, 162 and 235. All but one are grey.
/// </summary>
/// <param name="Configuration">The "av1C" box, in hexadecimal.</param>
/// <param name="Data">The stream, likewise.</param>
internal sealed record Av1Stream(string Configuration, string Data)
{
    public const int Side = 16;

    private const string Grey8 = "81001c00";

    public static int[] Levels => [0, 85, 170, 255];

    public static Dictionary<string, Av1Stream> Named { get; } = new()
    {
        ["full"] = new(Grey8, "12000a08180cffd96021a0d4320e440000c43bce858b6807d4915208"),
        ["limited"] = new(Grey8, "12000a08180cffd96021a0c4320e440000c43c6b4866afe00b40f208"),
        ["limited, 10 bits"] = new("81005c00", "12000a08180cffd9e021a0c4320f440000c43c6698cfd6fdf56813ca08"),
        ["limited, 12 bits"] = new("81407c00", "12000a08580cffd9f010d0623210440000c43c656c3f586fdf2939df2a08"),
        ["limited, colour"] = new("81000c00", "12000a09180cffd92021a0c080320f440000d1e375000feec461749ff680"),

        // A video's first frame has the long form of the header.
        ["full video"] = new(Grey8, "12000a09000000019ffbfff354320e14002000d42d58d6c8f5bb69b6cd"),
        ["limited video"] = new(Grey8, "12000a09000000019ffbfff344320e14002000d42dcd29f66a5cbe3e6d"),
        ["full, timed"] = new(Grey8, "12000a13040000000400000067400000b99fff07ffe6a83210140000004000d42d58d6c8f5bb69b6cd"),
        ["limited, timed"] = new(Grey8, "12000a13040000000400000067400000b99fff07ffe6883210144040004000d42dcd29f66a5cbe3e6d"),
        ["full, decoder model"] = new(
            Grey8, "12000a1c040000000400000065780000000a530000035f915f90b99ffbfff354321110010040010000d42d58d6c8f5bb69b6cd"),
        ["limited, decoder model"] = new(
            Grey8, "12000a1c040000000400000065780000000a530000035f915f90b99ffbfff344321110010040010000d42dcd29f66a5cbe3e6d"),
    };

    public static Av1Stream Full => Named["full"];

    public static Av1Stream Limited => Named["limited"];

    /// <summary>Level 102 multiplied by <see cref="Levels"/> as alpha, at full range.</summary>
    public static Av1Stream Premultiplied { get; } = new(Grey8, "12000a08180cffd96021a0d4320d440000d42d56c3fd29ffddca1c");
}
