namespace Enhance.Core.Tests;

public class NearBlackTests
{
    /// <summary>What a sensor records in the dark: each channel at level 0, 1 or 2.</summary>
    private static readonly Picture Speckle = Scenes.Static(96, 96).Map(pixel => (pixel with { A = 255 }).Map(level => level % 3));

    [Fact]
    public void The_Indane_paper_takes_level_1_to_97() =>
        Assert.Equal(Pixel.Grey(97), Assert.Single(Scenes.Flat(Pixel.Grey(1)).Enhance(Effects.Paper("indane")).Pixels.Distinct()));

    [Theory]
    [EachMethod]
    public void The_defaults_keep_level_1_dark(string id) => Expect.AtMost(30, Scenes.Flat(Pixel.Grey(1)).Enhance(Effects.Defaults(id)).Mean);

    [Theory]
    [EachMethod(false)]
    [EachMethod(true)]
    public void Near_black_noise_does_not_become_bright_coloured_speckle(string id, bool inPhoto)
    {
        Picture picture = inPhoto ? Scenes.Dark.Extend(300, 200).Paste(Speckle, 0, 0) : Speckle;

        Picture result = picture.Enhance(Effects.Defaults(id)).Crop(new PixelRect(0, 0, 88, 88));

        Expect.AtMost(64, result.Pixels.Max(pixel => pixel.Max));
        Expect.AtMost(10, result.Pixels.Average(pixel => pixel.Chroma));
    }

    [Theory]
    [EachMethod(PapersOnly = true)]
    public void Protect_blacks_never_brightens_and_leaves_mid_tones_alone(string id)
    {
        Settings paper = Effects.Paper(id), guarded = paper.With("protect-blacks", true);
        Picture midTones = Scenes.Good.Map(pixel => pixel.Map(level => 60 + level / 2));

        Expect.AtMost(Speckle.Enhance(paper).Mean, Speckle.Enhance(guarded).Mean);
        Expect.Psnr(40, midTones.Enhance(paper), midTones.Enhance(guarded));
    }
}
