using System.Runtime.InteropServices;
using System.Text;

namespace Enhance.Benchmarks.Peers;

/// <summary>Writes an ONNX model of one input and one output. The numbers are the fields of onnx.proto's messages.</summary>
internal sealed class OnnxGraph
{
    public const string Input = "picture";

    private const int IrVersion = 8, OperatorSet = 17, FloatType = 1, LongType = 7, LongAttribute = 2, LongsAttribute = 7;

    private readonly List<byte> graph = [];
    private int values;

    public string Constant(float[] numbers, params long[] shape) => Constant(MemoryMarshal.AsBytes(numbers.AsSpan()), FloatType, shape);

    public string Longs(params long[] numbers) => Constant(MemoryMarshal.AsBytes(numbers.AsSpan()), LongType, [numbers.Length]);

    /// <summary>Returns the name of its result. An attribute of one number is a scalar.</summary>
    public string Node(string operation, string[] inputs, params (string Name, long[] Values)[] attributes)
    {
        string name = $"v{values++}";
        IEnumerable<byte> settings = attributes.SelectMany(attribute => Field(5, attribute.Values is [long one]
            ? [.. Field(1, attribute.Name), .. Field(3, one), .. Field(20, LongAttribute)]
            : [.. Field(1, attribute.Name), .. attribute.Values.SelectMany(value => Field(8, value)), .. Field(20, LongsAttribute)]));
        graph.AddRange(Field(1, [.. inputs.SelectMany(input => Field(1, input)), .. Field(2, name), .. Field(4, operation), .. settings]));
        return name;
    }

    public byte[] Model(long[] inputShape, string output, long[] outputShape) =>
    [
        .. Field(1, IrVersion), .. Field(8, Field(2, OperatorSet)),
        .. Field(7, [.. graph, .. Field(2, "remover"), .. Field(11, Value(Input, inputShape)), .. Field(12, Value(output, outputShape))]),
    ];

    private static byte[] Value(string name, long[] shape) =>
        [.. Field(1, name),
            .. Field(2, Field(1, [.. Field(1, FloatType), .. Field(2, [.. shape.SelectMany(n => Field(1, Field(1, n)))])]))];

    private static byte[] Field(int number, long value) => [.. Varint(number << 3), .. Varint(value)];

    private static byte[] Field(int number, string text) => Field(number, Encoding.UTF8.GetBytes(text));

    private static byte[] Field(int number, byte[] bytes) => [.. Varint(number << 3 | 2), .. Varint(bytes.Length), .. bytes];

    private static byte[] Varint(long value) => value < 0x80 ? [(byte)value] : [(byte)(value | 0x80), .. Varint(value >> 7)];

    private string Constant(ReadOnlySpan<byte> data, int type, long[] shape)
    {
        string name = $"v{values++}";
        graph.AddRange(
            Field(5, [.. shape.SelectMany(n => Field(1, n)), .. Field(2, type), .. Field(8, name), .. Field(9, data.ToArray())]));
        return name;
    }
}
