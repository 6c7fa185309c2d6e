using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Enhance.Core.Networks;

/// <summary>The named tensors of a safetensors file. Each is taken once, by its name and its shape, and none may be left over.</summary>
internal sealed class WeightFile
{
    private readonly Dictionary<string, (int[] Shape, float[] Values)> tensors = [];

    public WeightFile(ReadOnlyMemory<byte> file)
    {
        long headerLength = file.Length < sizeof(long) ? -1 : BinaryPrimitives.ReadInt64LittleEndian(file.Span);
        if (headerLength < 0 || headerLength > file.Length - sizeof(long)) throw new InvalidDataException("The weights have no header.");
        ReadOnlySpan<byte> data = file.Span[(sizeof(long) + (int)headerLength)..];
        using JsonDocument header = JsonDocument.Parse(file.Slice(sizeof(long), (int)headerLength));
        foreach (JsonProperty tensor in header.RootElement.EnumerateObject())
        {
            if (tensor.Name == "__metadata__") continue;
            int[] shape = Numbers(tensor.Value.GetProperty("shape")), range = Numbers(tensor.Value.GetProperty("data_offsets"));
            long bytes = sizeof(float);
            foreach (int length in shape) bytes *= length;
            if (tensor.Value.GetProperty("dtype").GetString() != "F32" || range[1] - range[0] != bytes || range[1] > data.Length)
                throw new InvalidDataException($"The tensor {tensor.Name} does not hold the 32-bit floats that its shape needs.");
            tensors.Add(tensor.Name, (shape, MemoryMarshal.Cast<byte, float>(data[range[0]..range[1]]).ToArray()));
        }
    }

    public static T Read<T>(ReadOnlyMemory<byte> file, Func<WeightFile, T> build)
    {
        var weights = new WeightFile(file);
        T model = build(weights);
        if (weights.tensors.Count > 0) throw new InvalidDataException($"No layer takes {string.Join(", ", weights.tensors.Keys)}.");
        return model;
    }

    public static byte[] Embedded(string resource)
    {
        using Stream stream = typeof(WeightFile).Assembly.GetManifestResourceStream(resource)!;
        byte[] file = new byte[stream.Length];
        stream.ReadExactly(file);
        return file;
    }

    public float[] Take(string name, params ReadOnlySpan<int> shape)
    {
        if (!tensors.Remove(name, out (int[] Shape, float[] Values) tensor)) throw new InvalidDataException($"The weights lack {name}.");
        return shape.SequenceEqual(tensor.Shape) ? tensor.Values : throw new InvalidDataException(
            $"The tensor {name} is {string.Join(" x ", tensor.Shape)}, not {string.Join(" x ", shape.ToArray())}.");
    }

    private static int[] Numbers(JsonElement list)
    {
        int[] numbers = new int[list.GetArrayLength()];
        for (int i = 0; i < numbers.Length; i++) numbers[i] = list[i].GetInt32();
        return numbers;
    }
}
