using Enhance.Cli.Measures;
using Enhance.Core;

namespace Enhance.Quality.Tests;

/// <summary>What Auto Enhance must reach on real photos, at its defaults.</summary>
public class AutoEnhanceQualityTests
{
    public static TheoryData<string> AllSets => [.. Photo.AllSets];

    [SharedTheory]
    [InlineData("portraits", 26, 42)]
    [InlineData("good", 111, 40)]
    [InlineData("normal", 12, 38)]
    [InlineData("under", 53, 20.5)]
    [InlineData("over", 52, 17.8)]
    [InlineData("bright", 15, 25)]
    [InlineData("mixed", 6, 17.5)]
    [InlineData("dark", 40, 19.7)]
    public void A_set_reaches_its_mean(string set, int photos, double psnr)
    {
        double[] scores = Psnrs(set);

        Assert.Equal(photos, scores.Length);
        Assert.InRange(scores.Average(), psnr, 50);
    }

    [SharedFact]
    public void No_portrait_is_harmed() => Assert.InRange(Psnrs("portraits").Min(), 28, 50);

    [SharedFact]
    public void Few_good_pictures_change_much() => Assert.InRange(Psnrs("good").Average(psnr => psnr < 20 ? 1 : 0), 0, 0.08);

    [SharedFact]
    public void Dark_photos_keep_their_structure() => Assert.InRange(Photo.Load("dark").Average(photo => photo.Judge(Methods.Auto.Defaults).Ssim), 0.82, 1);

    [SharedFact]
    public void Deep_lifts_keep_greys_grey() => Assert.InRange(Photo.Load("dark").Average(GreyCast.Of), 0, 4.5);

    [SharedFact]
    public void Backlit_shadows_open_without_clipping()
    {
        Backlighting[] results = [.. Photo.Load("against-light").Select(Backlighting.Of)];

        Assert.InRange(Backlighting.MedianGain(results), 2.3, 5);
        Assert.All(results, result => Assert.True(result.NewlyClipped < 0.5, result.ToString()));
    }

    [SharedTheory]
    [MemberData(nameof(AllSets))]
    public void What_should_not_matter_does_not(string set) => Assert.All(Photo.Load(set), photo =>
    {
        Steadiness result = Steadiness.Of(photo.Input);

        Assert.True(result is { Jump: <= 12, Mirrored: >= 32, Reduced: >= 32, Framed: >= 32, Dated: >= 28 }, $"{photo.Name}: {result}");
    });

    [SharedTheory]
    [InlineData("pnae")]
    [InlineData("nnae")]
    public void Automatic_keeps_the_brightness_of_portraits(string id) => Assert.All(Photo.Load("portraits"), photo =>
    {
        Method method = Methods.Find(id)!;
        using var result = new BgraImage(photo.Input.Width, photo.Input.Height);
        method.Apply(photo.Input.View, result.View, method.Defaults);

        Assert.Equal(Edits.MeanLuma(photo.Input.View), Edits.MeanLuma(result.View), tolerance: 4);
    });

    private static double[] Psnrs(string set) =>
    [
        .. Photo.Load(set).Select(photo =>
        {
            using BgraImage result = Edits.Enhanced(photo.Input);
            return Psnr.Between(result.View, photo.Reference.View);
        }),
    ];
}
