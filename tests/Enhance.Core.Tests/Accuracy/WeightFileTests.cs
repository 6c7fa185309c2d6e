using System.Text;
using Enhance.Core.Networks;
using Enhance.Core.Noise.Learned;

namespace Enhance.Core.Tests.Accuracy;

public class WeightFileTests
{
    private const string Header = """{"__metadata__":{},"a":{"dtype":"F32","shape":[1,2],"data_offsets":[0,8]}}""";

    [Fact]
    public void A_tensor_is_taken_by_its_name_and_shape() =>
        Assert.Equal([1.5f, -2], WeightFile.Read(FileOf(Header), file => file.Take("a", 1, 2)));

    [Fact]
    public void Any_other_name_or_shape_is_an_error_that_names_it()
    {
        Refused("lack b", FileOf(Header), file => file.Take("b", 1, 2));
        Refused("a is 1 x 2, not 2 x 1", FileOf(Header), file => file.Take("a", 2, 1));
        Refused("No layer takes a", FileOf(Header), _ => []);
    }

    [Fact]
    public void A_damaged_file_is_an_error()
    {
        Refused("tensor a", FileOf(Header)[..^1], _ => []);
        Refused("tensor a", FileOf(Header.Replace("F32", "F16", StringComparison.Ordinal)), _ => []);
        Refused("no header", FileOf(Header)[..20], _ => []);
    }

    [Fact]
    public void The_noise_model_takes_at_most_a_megabyte() => Expect.AtMost(1_000_000, WeightFile.Embedded(NoiseModel.Resource).Length);

    private static byte[] FileOf(string header) =>
        [.. BitConverter.GetBytes((long)header.Length), .. Encoding.UTF8.GetBytes(header), .. BitConverter.GetBytes(1.5f),
            .. BitConverter.GetBytes(-2f)];

    private static void Refused(string cause, byte[] file, Func<WeightFile, float[]> build) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => WeightFile.Read(file, build)).Message, StringComparison.Ordinal);
}
