using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Xml.Linq;

namespace Enhance.Cli.Metadata;

/// <summary>Extended XMP: a second packet for what does not fit in one JPEG segment, which the first names by its digest.</summary>
internal static class XmpExtension
{
    private static readonly XName Link = XName.Get("HasExtendedXMP", "http://ns.adobe.com/xmp/note/");

    /// <summary>Either way, the tree no longer names an extension.</summary>
    public static bool TryJoin(XDocument tree, byte[] extension)
    {
        List<XElement> descriptions = XmpTree.Descriptions(tree);
        foreach (XmpProperty link in descriptions.SelectMany(XmpTree.Properties).Where(property => property.Name == Link).ToList()) link.Remove();
        if (descriptions.Count == 0 || XmpTree.Parse(extension) is not { } more) return false;
        descriptions[^1].AddAfterSelf(XmpTree.Descriptions(more).Select(WithNamespaces));
        return true;
    }

    /// <summary>Moves the largest properties out until the packet fits, so that ratings and captions stay where every program looks. Null if it cannot be done.</summary>
    [SuppressMessage("Security", "CA5351", Justification = "The format names its extension by an MD5 digest.")]
    public static (byte[] Main, byte[] Extension, string Digest)? Split(byte[] packet, int room)
    {
        const int roomForLink = 300;
        if (XmpTree.Parse(packet, keepLayout: false) is not { } tree || XmpTree.Descriptions(tree) is not [XElement first, ..] descriptions) return null;

        // Padding and indentation may be all that was too much.
        byte[] compact = XmpTree.Encode(tree);
        if (compact.Length <= room) return (compact, [], "");

        var moved = new XElement(XmpTree.Rdf + "Description", Namespaces(descriptions), new XAttribute(XmpTree.Rdf + "about", (string?)first.Attribute(XmpTree.Rdf + "about") ?? ""));
        IEnumerable<XmpProperty> largestFirst = descriptions.SelectMany(XmpTree.Properties).OrderByDescending(property => property.Size);
        foreach (XmpProperty[] few in largestFirst.ToList().Index().GroupBy(item => int.Log2(item.Index + 1), item => item.Item).Select(group => group.ToArray()))
        {
            // Twice as many each time, since measuring takes a pass over the whole packet.
            foreach (XmpProperty property in few)
            {
                property.Remove();
                moved.Add(property.Node is XAttribute ? new XElement(property.Name, property.Value) : property.Node);
            }

            if (XmpTree.Encode(tree).Length > room - roomForLink) continue;
            XNamespace meta = "adobe:ns:meta/";
            byte[] extension = XmpTree.Encode(new XDocument(new XElement(
                meta + "xmpmeta", new XAttribute(XNamespace.Xmlns + "x", meta), new XElement(XmpTree.Rdf + "RDF", new XAttribute(XNamespace.Xmlns + "rdf", XmpTree.Rdf), moved))));
            string digest = Convert.ToHexString(MD5.HashData(extension));
            first.SetAttributeValue(XNamespace.Xmlns + "xmpNote", Link.NamespaceName);
            first.SetAttributeValue(Link, digest);
            return (XmpTree.Encode(tree), extension, digest);
        }

        return null;
    }

    /// <summary>A copy that keeps its prefixes when it leaves its ancestors.</summary>
    private static XElement WithNamespaces(XElement description) =>
        new(description.Name, Namespaces([description]), description.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration), description.Nodes());

    private static IEnumerable<XAttribute> Namespaces(IEnumerable<XElement> elements) =>
        elements.AncestorsAndSelf().Attributes().Where(attribute => attribute.IsNamespaceDeclaration && attribute.Name.Namespace == XNamespace.Xmlns).DistinctBy(attribute => attribute.Name);
}
