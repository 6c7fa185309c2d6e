namespace Enhance.Quality.Tests;

/// <summary>Holds Auto Enhance to the scores in docs/quality.md. Raise the floors when it improves.</summary>
public class AutoEnhanceQualityTests
{
    public static TheoryData<string> BacklitPhotos => [.. Backlighting.Photos];

    [SharedTheory]
    [InlineData("dark", 40, 20.71, 0.827)]
    [InlineData("bright", 15, 24.00, 0.901)]
    [InlineData("mixed", 6, 19.64, 0.812)]
    [InlineData("normal", 12, 45.7, 0.991)]
    public void A_set_keeps_its_score(string set, int photos, double psnr, double ssim)
    {
        Score[] scores = [.. Photo.Load(set).Select(photo => photo.Judge(Core.Methods.Auto.Defaults))];
        Score mean = Score.Mean(scores);

        Assert.Equal(photos, scores.Length);
        Assert.True(mean.Psnr >= Math.Max(psnr, Targets.Psnr[set]) && mean.Ssim >= ssim, $"{set} fell to {mean}.");
    }

    [SharedFact]
    public void Size_does_not_change_the_look_of_any_unpaired_photo() => Assert.All(Directory.GetFiles(Repository.Shared("photos", "unpaired")), path =>
    {
        using Core.BgraImage photo = ImageFiles.Load(path);
        Assert.InRange(SizeInvariance.Of(photo), 32, 50);
    });

    [SharedTheory]
    [MemberData(nameof(BacklitPhotos))]
    public void Backlit_shadows_open_without_clipping(string photo)
    {
        Backlighting result = Backlighting.Of(photo);

        Assert.True(result.ShadowGain >= 1.6 && result.NewlyClipped < 0.5, result.ToString());
    }
}
