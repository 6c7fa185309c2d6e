using Enhance.Cli.Measures;
using Enhance.Core;

namespace Enhance.Quality.Tests;

/// <summary>What Auto Enhance must reach on real photos, at its defaults.</summary>
public class AutoEnhanceQualityTests
{
    private const string NotReached = "A target that is not reached: see docs/quality.md.";

    private static readonly Lazy<(string Name, Steadiness Result)[]> Steadinesses =
        new(() => [.. Photo.AllSets.SelectMany(Photo.Load).Select(photo => ($"{photo.Set}/{photo.Name}", Steadiness.Of(photo.Input)))]);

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

    [SharedFact]
    public void Mirroring_does_not_change_the_look() => Assert.Empty(Unsteady(result => result.Mirrored < 32));

    [SharedFact]
    public void A_date_stamp_does_not_change_the_look() => Assert.Empty(Unsteady(result => result.Dated < 28));

    [Fact(Skip = NotReached)]
    public void No_photo_changes_at_half_the_size() => Assert.Empty(Unsteady(result => result.Reduced < 32));

    [Fact(Skip = NotReached)]
    public void Size_does_not_change_the_look_of_any_unpaired_photo() => Assert.InRange(AtQuarterSize().Min(), 32, 50);

    [SharedFact]
    public void At_most_two_night_photos_change_a_little_with_size()
    {
        double[] worstFirst = [.. AtQuarterSize().Order()];

        Assert.InRange(worstFirst[0], 30.7, 50);
        Assert.InRange(worstFirst[2], 32, 50);
    }

    [SharedFact]
    public void No_photo_jumps_with_a_small_change_of_brightness() => Assert.Empty(Unsteady(result => result.Jump > 12));

    [SharedFact]
    public void No_photo_changes_with_a_frame() => Assert.Empty(Unsteady(result => result.Framed < 32));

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

    private static IEnumerable<double> AtQuarterSize() => Photo.Load("unpaired").Select(photo =>
    {
        using BgraImage enhanced = Edits.Enhanced(photo.Input), reducedLast = Edits.Reduce(enhanced, 4);
        using BgraImage reduced = Edits.Reduce(photo.Input, 4), reducedFirst = Edits.Enhanced(reduced);
        return Psnr.Between(reducedLast.View, reducedFirst.View);
    });

    private static string[] Unsteady(Func<Steadiness, bool> fails) => [.. Steadinesses.Value.Where(one => fails(one.Result)).Select(one => $"{one.Name}: {one.Result}")];

    private static double[] Psnrs(string set) =>
    [
        .. Photo.Load(set).Select(photo =>
        {
            using BgraImage result = Edits.Enhanced(photo.Input);
            return Psnr.Between(result.View, photo.Reference.View);
        }),
    ];
}
