using NetVips;

namespace Enhance.Cli.Benchmarks;

/// <summary>A dark 24 MP JPEG through Auto Enhance, against a program in which NetVips only reads and writes it.</summary>
internal static class Speed
{
    public const string BaselineCommand = "netvips";
    private const int Rounds = 41;
    private const double Limit = 1.7, LeastLift = 1.3;

    /// <summary>Streaming, which is the fastest way that NetVips has.</summary>
    public static void RunBaseline(string input, string output)
    {
        using Image image = Image.NewFromFile(input, access: Enums.Access.Sequential);
        image.Jpegsave(output, q: 95);
    }

    public static void Report(string cli, string self, string folder)
    {
        string input = Path.Combine(folder, "photo.jpg"), output = Path.Combine(folder, "result.jpg");
        TestPhoto.Write(input, 6000, 4000);
        List<double> baseline = [], enhanced = [];
        for (int round = 0; round < Rounds; round++)
        {
            baseline.Add(ChildRun.Time(self, BaselineCommand, input, output));
            File.Delete(output);
            enhanced.Add(ChildRun.Time(cli, "auto", input, "-o", output, "--quiet"));
            if (round == 0) RequireLift(input, output);
            File.Delete(output);
        }

        Console.WriteLine($"6000x4000 JPEG, whole process, both precompiled, median of {Rounds} interleaved runs");
        Console.WriteLine($"  NetVips alone   {Median(baseline),6:F0} ms");
        Console.WriteLine($"  enhance auto    {Median(enhanced),6:F0} ms");
        Console.WriteLine($"  ratio           {Median(enhanced) / Median(baseline),6:F2} (limit {Limit})");
    }

    /// <summary>A photo that Auto Enhance leaves alone would be a much easier job.</summary>
    private static void RequireLift(string input, string output)
    {
        using Image before = Image.NewFromBuffer(File.ReadAllBytes(input)), after = Image.NewFromBuffer(File.ReadAllBytes(output));
        (double from, double to) = (before.Avg(), after.Avg());
        Console.WriteLine($"Mean level {from:F0} before, {to:F0} after");
        if (to < LeastLift * from) throw new InvalidOperationException("The photo was not lifted, so its time means little.");
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);
}
