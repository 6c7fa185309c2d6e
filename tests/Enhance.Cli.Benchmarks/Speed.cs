using NetVips;

namespace Enhance.Cli.Benchmarks;

/// <summary>A 24 MP JPEG through pnae, against a program in which NetVips only reads and writes it.</summary>
internal static class Speed
{
    public const string BaselineCommand = "netvips";
    private const int Rounds = 21;

    /// <summary>Streaming, which is the fastest way that NetVips has.</summary>
    public static void RunBaseline(string input, string output)
    {
        using Image image = Image.NewFromFile(input, access: Enums.Access.Sequential);
        image.Jpegsave(output, q: 95);
    }

    public static void Report(string folder)
    {
        string input = Path.Combine(folder, "photo.jpg"), output = Path.Combine(folder, "result.jpg");
        TestPhoto.Write(input, 6000, 4000);
        List<double> baseline = [], enhanced = [];
        for (int round = 0; round < Rounds; round++)
        {
            baseline.Add(ChildRun.Time(ChildRun.Self, BaselineCommand, input, output));
            File.Delete(output);
            enhanced.Add(ChildRun.Time(ChildRun.Cli, "pnae", input, "-o", output, "--quiet"));
            File.Delete(output);
        }

        Console.WriteLine($"6000x4000 JPEG, whole process, median of {Rounds} interleaved runs");
        Console.WriteLine($"  NetVips alone   {Median(baseline),6:F0} ms");
        Console.WriteLine($"  enhance pnae    {Median(enhanced),6:F0} ms");
        Console.WriteLine($"  ratio           {Median(enhanced) / Median(baseline),6:F2} (limit 2)");
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);
}
