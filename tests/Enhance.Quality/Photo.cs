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
    public static readonly string[] Sets = ["dark", "bright", "mixed", "normal"];

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Two exposures of one scene share this.</summary>
    public string Scene => Set == "mixed" ? Name.Split('_')[0] : Name;

    public static List<Photo> Load(string set) =>
    [
        .. Directory.GetFiles(set == "normal" ? Repository.Shared("photos", set) : Repository.Shared("photos", set, "input"))
            .Order(StringComparer.Ordinal)
            .Select(path => new Photo(set, path, ImageFiles.Load(path), ImageFiles.Load(
                set == "normal" ? path : Repository.Shared("photos", set, "reference", System.IO.Path.GetFileName(path))))),
    ];

    public Score Judge(Action<BgraView> render, bool withSsim = true)
    {
        using var result = new BgraImage(Input.Width, Input.Height);
        render(result.View);
        return new Score(Psnr.Between(result.View, Reference.View), withSsim ? Ssim.Between(result.View, Reference.View) : 0);
    }

    public Score Judge(Settings settings) => Judge(result => settings.Method.Apply(Input.View, result, settings));
}
