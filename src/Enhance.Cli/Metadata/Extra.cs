namespace Enhance.Cli.Metadata;

/// <summary>The names of content that a file can hold beside its picture, and that no result carries. Each follows "its".</summary>
internal static class Extra
{
    public const string Video = "video", Animation = "animation", Sound = "sound", GainMap = "HDR gain map", DepthMap = "depth map", StereoView = "second view", Pictures = "further pictures";
    public const string UnknownData = "unknown data after the picture";
    public const string Channels = "channels beyond colour and alpha", Layers = "Photoshop layers", Mask = "separate mask", MapPosition = "GeoTIFF position";

    /// <summary>What makers call such content, in the metadata that comes with it.</summary>
    private static readonly (string Word, string Name)[] Signs =
    [
        ("MotionPhoto_Data", Video), ("SoundShot", Sound), ("WAVEfmt", Sound),
        ("hdr-gain-map", GainMap), ("iso:ts:21496", GainMap), ("hdrgainmap", GainMap), ("HDRGainMap", GainMap),
        ("DepthMap", DepthMap), ("depthmap", DepthMap), ("depthData", DepthMap), ("auxiliary:depth", DepthMap), ("\"Depth\"", DepthMap),
    ];

    public static List<string> NamedIn(ReadOnlySpan<byte> bytes)
    {
        List<string> names = [];
        foreach ((string word, string name) in Signs)
        {
            if (bytes.IndexOf(System.Text.Encoding.ASCII.GetBytes(word)) >= 0) names.Add(name);
        }

        return names;
    }
}
