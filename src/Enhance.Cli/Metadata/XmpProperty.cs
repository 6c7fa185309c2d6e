using System.Xml.Linq;

namespace Enhance.Cli.Metadata;

/// <summary>An attribute or an element: XMP makes no difference between them.</summary>
internal sealed class XmpProperty(XAttribute? attribute, XElement? element)
{
    public XObject Node => (XObject?)attribute ?? element!;

    public XName Name => attribute?.Name ?? element!.Name;

    public string Value
    {
        get => attribute?.Value ?? element!.Value;
        set
        {
            attribute?.SetValue(value);
            element?.SetValue(value);
        }
    }

    /// <summary>Roughly, in characters.</summary>
    public int Size => Value.Length + (element?.DescendantsAndSelf().Sum(part => 20 + part.Attributes().Sum(item => 20 + item.Value.Length)) ?? 0);

    public void Remove()
    {
        attribute?.Remove();
        element?.Remove();
    }
}
