using System.Collections.Concurrent;
using Enhance.Cli.Measures;

namespace Enhance.Quality;

internal readonly record struct Score(double Psnr, double Ssim)
{
    public static Score Mean(IReadOnlyCollection<Score> scores) => new(scores.Average(score => score.Psnr), scores.Average(score => score.Ssim));

    public override string ToString() => $"{Psnr:F2} / {Ssim:F3}";
}

/// <summary>A photo and the picture it should become. They stay in memory until the program ends.</summary>
internal sealed record Photo(string Set, string Path, BgraImage Input, BgraImage Reference)
{
    /// <summary>Those with a reference. In the last three, each photo is its own.</summary>
    public static readonly string[] Sets = ["dark", "under", "over", "bright", "mixed", "good", "portraits", "normal"];

    public static readonly string[] AllSets = [.. Sets, "against-light", "unpaired"];

    private static readonly ConcurrentDictionary<string, List<Photo>> Loaded = [];

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public static List<Photo> Load(string set) => Loaded.GetOrAdd(set, _ =>
    {
        string inputs = Repository.Shared("photos", set, "input");
        bool paired = Directory.Exists(inputs);
        return
        [
            .. from path in Directory.GetFiles(paired ? inputs : Repository.Shared("photos", set)).Order(StringComparer.Ordinal)
               let input = ImageFiles.Load(path)
               select new Photo(set, path, input, paired ? ImageFiles.Load(Repository.Shared("photos", set, "reference", System.IO.Path.GetFileName(path))) : input),
        ];
    });

    public Score Judge(Action<BgraView> render)
    {
        using var result = new BgraImage(Input.Width, Input.Height);
        render(result.View);
        return new Score(Psnr.Between(result.View, Reference.View), Ssim.Between(result.View, Reference.View));
    }

    public Score Judge(Settings settings) => Judge(result => settings.Method.Apply(Input.View, result, settings));
}
