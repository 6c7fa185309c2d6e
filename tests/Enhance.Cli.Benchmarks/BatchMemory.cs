namespace Enhance.Cli.Benchmarks;

/// <summary>The peak memory of a 200-file batch, against that of its largest images.</summary>
internal static class BatchMemory
{
    private const int Files = 200, Largest = 3;

    /// <summary>Mixed sizes, which are what fragments a heap.</summary>
    private static readonly (int Width, int Height)[] SmallerSizes = [(4000, 3000), (1600, 1200), (2000, 3000), (3000, 2000), (1024, 768)];

    public static void Report(string cli, string folder)
    {
        string shoot = Directory.CreateDirectory(Path.Combine(folder, "shoot")).FullName;
        string[] files = [.. Enumerable.Range(0, Files).Select(index => Path.Combine(shoot, $"{index:D3}.jpg"))];
        string[] largest = files[^Largest..];
        for (int index = 0; index < Files - Largest; index++)
        {
            if (index < SmallerSizes.Length) TestPhoto.Write(files[index], SmallerSizes[index].Width, SmallerSizes[index].Height);
            else File.Copy(files[index % SmallerSizes.Length], files[index]);
        }

        // Last and together, so that they meet whatever the batch has left behind.
        TestPhoto.Write(largest[0], 6000, 4000);
        foreach (string copy in largest[1..]) File.Copy(largest[0], copy);

        ChildRun one = Enhance("one", largest[0]), few = Enhance("few", largest), all = Enhance("all", shoot);
        Console.WriteLine($"{Files} JPEGs of 0.8 to 24 MP through pnae, peak resident memory");
        Console.WriteLine($"  largest alone   {one.PeakMegabytes,6:F0} MB");
        Console.WriteLine($"  largest {Largest}       {few.PeakMegabytes,6:F0} MB");
        Console.WriteLine($"  all {Files}         {all.PeakMegabytes,6:F0} MB in {all.Milliseconds / 1000:F1} s");
        Console.WriteLine($"  ratio           {all.PeakMegabytes / one.PeakMegabytes,6:F2} of the largest alone (limit {Largest}), {all.PeakMegabytes / few.PeakMegabytes:F2} of the largest {Largest}");

        ChildRun Enhance(string name, params string[] inputs) =>
            ChildRun.Of(cli, ["pnae", .. inputs, "-o", Path.Combine(folder, name) + Path.DirectorySeparatorChar, "--quiet"]);
    }
}
