using System.Text;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;

namespace Enhance.Cli.Metadata;

/// <summary>An XMP packet as XML.</summary>
internal static class XmpTree
{
    /// <summary>Far beyond any real packet. System.Xml copies a tree by recursion, and walks past all of a node's siblings to remove it.</summary>
    private const int MaxDepth = 64, MaxProperties = 10_000;

    /// <summary>Below x:xmpmeta, rdf:RDF and rdf:Description.</summary>
    private const int PropertyDepth = 3;

    public static XNamespace Rdf => "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    /// <summary>Null if it is not well-formed. A packet that is not UTF-8 is taken for Latin-1, as old programs wrote it.</summary>
    public static XDocument? Parse(byte[] packet, bool keepLayout = true)
    {
        ReadOnlySpan<byte> markup = packet.AsSpan(Math.Max(0, Array.IndexOf(packet, (byte)'<')));
        markup = markup[..(markup.LastIndexOf((byte)'>') + 1)];
        string text = (Utf8.IsValid(markup) ? Encoding.UTF8 : Encoding.Latin1).GetString(markup);
        try
        {
            using XmlReader check = XmlReader.Create(new StringReader(text)), reader = XmlReader.Create(new StringReader(text), new XmlReaderSettings { IgnoreWhitespace = !keepLayout });
            for (int properties = 0; check.Read();)
            {
                if (check.Depth <= PropertyDepth) properties += 1 + check.AttributeCount;
                if (check.Depth > MaxDepth || properties + check.AttributeCount > MaxProperties) return null;
            }

            return XDocument.Load(reader);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    public static byte[] Encode(XDocument tree)
    {
        var text = new StringBuilder();
        using (var writer = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true, NewLineHandling = NewLineHandling.Entitize })) tree.Save(writer);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>The elements that hold the packet's properties.</summary>
    public static List<XElement> Descriptions(XDocument tree) => [.. tree.Descendants(Rdf + "RDF").Take(1).Elements()];

    /// <summary>A property may be written as an attribute or as an element.</summary>
    public static IEnumerable<XmpProperty> Properties(XElement owner) =>
        owner.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.Namespace != Rdf).Select(attribute => new XmpProperty(attribute, null))
            .Concat(owner.Elements().Select(element => new XmpProperty(null, element)));
}
