using System.Globalization;
using System.Text;
using System.Text.Json;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Measures;

internal static class MeasureReport
{
    /// <summary>The name comes last, so that long or wide names cannot push the figures out of line.</summary>
    public static IEnumerable<string> Table(IReadOnlyList<Measurement> images, IReadOnlyList<Measure> measures)
    {
        if (images.Count == 0) return [];
        List<string[]> rows = [[.. measures.Select(measure => measure.Heading), "Optimal", "File"]];
        foreach (Measurement image in images)
            rows.Add([.. measures.Select(measure => Cell(measure, image.Values[measure])), image.IsVisuallyOptimal ? "yes" : "no", Printable.Of(image.File)]);
        if (images.Count > 1)
            rows.Add([.. measures.Select(measure => Cell(measure, Measurement.Average(images, measure))), $"{images.Count(image => image.IsVisuallyOptimal)}/{images.Count}", "(average)"]);

        int[] widths = [.. Enumerable.Range(0, measures.Count + 1).Select(column => rows.Max(row => row[column].Length)), 0];
        return rows.Select(row => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadLeft(width))));
    }

    public static string Json(IReadOnlyList<Measurement> images, IReadOnlyList<Measure> measures)
    {
        using var buffer = new MemoryStream();
        using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true });
        json.WriteStartObject();
        json.WriteStartArray("images");
        foreach (Measurement image in images)
        {
            json.WriteStartObject();
            json.WriteString("file", image.File);
            if (image.Reference is not null) json.WriteString("reference", image.Reference);
            json.WriteNumber("width", image.Width);
            json.WriteNumber("height", image.Height);
            foreach (Measure measure in measures) Write(json, measure, image.Values[measure]);
            json.WriteBoolean("visuallyOptimal", image.IsVisuallyOptimal);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartObject("average");
        foreach (Measure measure in measures) Write(json, measure, Measurement.Average(images, measure));
        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    /// <summary>Adding zero turns a rounded "-0.00" into "0.00".</summary>
    private static string Cell(Measure measure, double value) =>
        double.IsNaN(value) ? "-" : (Math.Round(value, measure.DecimalPlaces) + 0.0).ToString($"F{measure.DecimalPlaces}", CultureInfo.InvariantCulture);

    private static void Write(Utf8JsonWriter json, Measure measure, double value)
    {
        if (double.IsNaN(value)) json.WriteNull(measure.JsonName);
        else json.WriteNumber(measure.JsonName, value);
    }
}
