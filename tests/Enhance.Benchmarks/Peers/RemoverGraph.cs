using Enhance.Core.Networks;
using Enhance.Core.Noise.Learned;
using static Enhance.Core.Noise.Learned.RemoverNetwork;

namespace Enhance.Benchmarks.Peers;

/// <summary>
/// <see cref="RemoverNetwork"/> for one picture's noise and one size of tile, as an ONNX model that ends at the last layer.
/// </summary>
internal sealed class RemoverGraph
{
    private const int Tones = NoiseGauge.Tones;

    private readonly OnnxGraph graph = new();
    private readonly WeightFile file = new(WeightFile.Embedded(NoiseModel.Resource));

    public RemoverGraph(Tables tables, int tile)
    {
        int side = tile + 2 * Reach;
        var picture = new Map(OnnxGraph.Input, 3, side);
        Map second = Halved(picture), fourth = Halved(second), coarsest = Halved(fourth);
        Map half = Sensed("sense_half", picture, second, 2, tables.Half, RemoverNetwork.Half);
        Map quarter = Sensed("sense_quarter", second, fourth, 1, tables.Quarter, Quarter);
        quarter = Residual("quarter_in", Sum(quarter, Layer("to_quarter", Apply("Relu", half), Quarter, 2)));
        Map eighth = Sum(Sensed("sense_eighth", fourth, coarsest, 1, tables.Eighth, Eighth), Layer("to_eighth", quarter, Eighth, 2));
        eighth = Residual("eighth_out", Residual("eighth_in", eighth));
        quarter = Residual("quarter_out", Sum(quarter, Up("from_eighth", eighth, Quarter)));
        half = Residual("half_out", Sum(half, Up("from_quarter", quarter, RemoverNetwork.Half)));
        Output = graph.Node("Transpose", [Layer("last", half, Outputs, 3).Name], ("perm", [0, 2, 3, 1]));
        Model = graph.Model([1, 3, side, side], Output, [1, tile / 2, tile / 2, Outputs]);
    }

    public string Output { get; }

    public byte[] Model { get; }

    /// <summary>Of the core's convolutions, for each pixel of a picture with no margins.</summary>
    public double MultiplyAddsPerPixel { get; private set; }

    private Map Apply(string operation, Map map, params string[] others) =>
        map with { Name = graph.Node(operation, [map.Name, .. others]) };

    private string Number(float value) => graph.Constant([value]);

    private Map Halved(Map map) =>
        new(graph.Node("AveragePool", [map.Name], ("kernel_shape", [2, 2]), ("strides", [2, 2])), map.Channels, map.Side / 2,
            2 * map.Scale);

    private Map Part(Map map, int channels, int width)
    {
        int border = (map.Side - width) / 2;
        return (channels, border) == (map.Channels, 0) ? map : Apply(
            "Slice", map with { Channels = channels, Side = width },
            graph.Longs(0, 0, border, border), graph.Longs(1, channels, border + width, border + width));
    }

    private Map Sum(Map wider, Map other) => Apply("Add", other, Part(wider, wider.Channels, other.Side).Name);

    private Map Residual(string name, Map map) => Sum(map, Layer(name, Apply("Relu", map), map.Channels, 3));

    private Map Up(string name, Map map, int channels) => new(
        graph.Node("DepthToSpace", [Layer(name, map, 4 * channels, 1).Name], ("blocksize", [2])), channels, 2 * map.Side, map.Scale / 2);

    private Map Layer(string name, Map map, int outputs, int size)
    {
        float[] weights = file.Take($"remover.{name}.weight", size, size, map.Channels, outputs);
        Map result = Convolved(
            map, outputs, size, size == 2 ? 2 : 1, (output, input, y, x) =>
                weights[((y * size + x) * map.Channels + input) * outputs + output],
            graph.Constant(file.Take($"remover.{name}.bias", outputs), outputs));
        MultiplyAddsPerPixel += (double)weights.Length / (result.Scale * result.Scale);
        return result;
    }

    /// <summary>3 x 3 cells are 6 x 6 pixels, and a table by tone is a 1 x 1 convolution of each tone's share.</summary>
    private Map Sensed(string name, Map picture, Map halved, int border, Sense.Tables tables, int outputs)
    {
        int width = halved.Side - 2 * border;
        float[] weights = file.Take($"remover.{name}.filters.weight", 3, 3, Sense.CellValues, outputs);
        MultiplyAddsPerPixel += (double)weights.Length / (halved.Scale * halved.Scale);
        Map sensed = Convolved(Part(picture, 3, 2 * width + 4), outputs, 6, 2, (output, colour, y, x) =>
            weights[((y / 2 * 3 + x / 2) * Sense.CellValues + 4 * colour + y % 2 * 2 + x % 2) * outputs + output]);
        Map place = Apply("Mul", Apply("Sqrt", Apply("Clip", Part(halved, 1, width), Number(0), Number(1))), Number(Tones - 1));
        Map distance = Apply(
            "Abs", Apply("Sub", place, graph.Constant([.. Enumerable.Range(0, Tones).Select(n => (float)n)], 1, Tones, 1, 1)));
        Map shares = Apply("Relu", Apply("Sub", distance with { Name = Number(1), Channels = Tones }, distance.Name));
        string Looked(float[] table) => Convolved(shares, outputs, 1, 1, (output, tone, _, _) => table[tone * outputs + output]).Name;
        Map scaled = Apply("Add", Apply("Mul", sensed, Looked(tables.Gains)), Looked(tables.Offsets));
        return Apply("Clip", scaled, Number(-Sense.MostContrast), Number(Sense.MostContrast));
    }

    private Map Convolved(Map map, int outputs, int size, int stride, Func<int, int, int, int, float> weight, params string[] bias)
    {
        int taps = size * size;
        float[] weights = [.. Enumerable.Range(0, outputs * map.Channels * taps)
            .Select(i => weight(i / taps / map.Channels, i / taps % map.Channels, i % taps / size, i % size))];
        string[] inputs = [map.Name, graph.Constant(weights, outputs, map.Channels, size, size), .. bias];
        return new(graph.Node("Conv", inputs, ("strides", [stride, stride])), outputs, (map.Side - size) / stride + 1, map.Scale * stride);
    }

    /// <summary>A square value of the graph. Its scale is how many pixels one cell is across.</summary>
    private sealed record Map(string Name, int Channels, int Side, int Scale = 1);
}
