using System.Globalization;
using System.Xml.Linq;

namespace Enhance.Cli.Metadata;

/// <summary>Face regions, which are given on the stored pixels and so must turn with them.</summary>
internal static class XmpRegions
{
    private static readonly XNamespace Mwg = "http://www.metadataworkinggroup.com/schemas/regions/", Microsoft = "http://ns.microsoft.com/photo/1.2/t/Region#";

    public static void Turn(XDocument tree, Orientation orientation)
    {
        foreach (XmpProperty property in tree.Descendants().SelectMany(XmpTree.Properties).ToList())
        {
            if (property.Name == Microsoft + "Rectangle") TurnRectangle(property, orientation);
            else if (property.Node is XElement element && (element.Name == Mwg + "Area" || element.Name == Mwg + "AppliedToDimensions")) TurnArea(element, orientation);
        }
    }

    /// <summary>Left, top, width and height.</summary>
    private static void TurnRectangle(XmpProperty rectangle, Orientation orientation)
    {
        if (Array.ConvertAll(rectangle.Value.Split(',', 5), Parse) is not [{ } left, { } top, { } width, { } height]) return;
        (double x, double y) = orientation.Turn(left + width / 2, top + height / 2);
        if (orientation.SwapsSides) (width, height) = (height, width);
        rectangle.Value = $"{Format(x - width / 2)}, {Format(y - height / 2)}, {Format(width)}, {Format(height)}";
    }

    /// <summary>A centre, a size, or both.</summary>
    private static void TurnArea(XElement area, Orientation orientation)
    {
        List<XmpProperty> fields = [.. XmpTree.Properties(area.Element(XmpTree.Rdf + "Description") ?? area)];
        if (orientation.SwapsSides && (Field("w"), Field("h")) is ({ } width, { } height)) (width.Value, height.Value) = (height.Value, width.Value);
        if ((Field("x"), Field("y")) is not ({ } x, { } y) || (Parse(x.Value), Parse(y.Value)) is not ({ } across, { } down)) return;
        (across, down) = orientation.Turn(across, down);
        (x.Value, y.Value) = (Format(across), Format(down));

        XmpProperty? Field(string name) => fields.Find(field => field.Name.LocalName == name);
    }

    private static double? Parse(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    private static string Format(double value) => (Math.Round(value, 9) + 0).ToString("0.#########", CultureInfo.InvariantCulture);
}
