using System.Xml.Linq;

namespace Enhance.Cli.Metadata;

/// <summary>The XMP properties that declare or hold a video, gain map, depth map or second view.</summary>
internal static class XmpExtras
{
    private const string Google = "http://ns.google.com/photos/";

    /// <summary>Namespaces that serve nothing else, and what a "Data" property in them holds.</summary>
    private static readonly (string Start, string Content)[] Namespaces =
    [
        ("http://ns.adobe.com/hdr-gain-map/", Extra.GainMap), ("http://ns.apple.com/HDRGainMap/", Extra.GainMap),
        (Google + "1.0/container/", Extra.Pictures), (Google + "1.0/image/", Extra.Pictures), (Google + "1.0/audio/", Extra.Sound),
        (Google + "1.0/depthmap/", Extra.DepthMap), (Google + "1.0/focus/", Extra.DepthMap), (Google + "dd/", Extra.DepthMap), ("http://ns.xdm.org/photos/", Extra.DepthMap),
    ];

    /// <summary>Parts of names that makers use in their general namespaces. XMPMeta is Xiaomi's table of what follows the picture.</summary>
    private static readonly string[] Words = ["MotionPhoto", "MicroVideo", "LivePhoto", "VideoLength", "XMPMeta"];

    public static bool MayBeIn(string packet) =>
        Array.Exists(Namespaces, space => packet.Contains(space.Start, StringComparison.Ordinal)) || Array.Exists(Words, word => packet.Contains(word, StringComparison.Ordinal));

    public static void Remove(XDocument tree, ICollection<string> extras)
    {
        foreach (XmpProperty property in tree.Descendants().SelectMany(XmpTree.Properties))
        {
            if (property.Name.LocalName == "Data" && ContentOf(property.Name.NamespaceName) is { } content) extras.Add(content);
        }

        foreach (XmpProperty property in XmpTree.Descriptions(tree).SelectMany(XmpTree.Properties).ToList())
        {
            if (ContentOf(property.Name.NamespaceName) is not null || Array.Exists(Words, word => property.Name.LocalName.Contains(word, StringComparison.Ordinal))) property.Remove();
        }

        // Some viewers look no further than the namespace.
        tree.Descendants().Attributes().Where(attribute => attribute.IsNamespaceDeclaration && ContentOf(attribute.Value) is not null).Remove();
    }

    private static string? ContentOf(string name) => Array.Find(Namespaces, space => name.StartsWith(space.Start, StringComparison.Ordinal)).Content;
}
