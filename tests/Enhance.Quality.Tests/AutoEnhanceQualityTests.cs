using Enhance.Core;

namespace Enhance.Quality.Tests;

/// <summary>What Auto Enhance must hold to on real photos, at its defaults.</summary>
public class AutoEnhanceQualityTests
{
    public static TheoryData<string> Guards => [.. Guard.All.Select(guard => guard.Name)];

    [SharedTheory]
    [MemberData(nameof(Guards))]
    public void A_guard_holds(string name)
    {
        Guard guard = Guard.All.Single(each => each.Name == name);

        Finding finding = guard.Measure();

        Assert.True(guard.Holds(finding), guard.Describe(finding));
    }

    [SharedTheory]
    [InlineData("pnae")]
    [InlineData("nnae")]
    public void Automatic_gives_portraits_the_brightness_that_Auto_Enhance_does(string id) => Assert.All(Photo.Load("portraits"), photo =>
    {
        Method method = Methods.Find(id)!;
        using var result = new BgraImage(photo.Input.Width, photo.Input.Height);
        method.Apply(photo.Input.View, result.View, method.Defaults);

        Assert.Equal(Tones.OfResult(photo.Input).Mean, Edits.MeanLuma(result.View), tolerance: 4);
    });
}
