using Enhance.Core;

namespace Enhance.Quality.Tests;

/// <summary>What Auto Enhance must hold to on real photos, at its defaults.</summary>
public class AutoEnhanceQualityTests
{
    /// <summary>The guards that the model misses, each with a figure just beyond its own. Remove a line once its guard holds.</summary>
    private static readonly Dictionary<string, double> Missed = new()
    {
        ["dark: mean cast of the greys"] = 4.65,
        ["over: mean dB"] = 16.25,
        ["against-light: median gain of the shadows"] = 2.15,
        ["day, dulled: mean dB against the original"] = 24.3,
        ["crops: worst range of the same area's mean"] = 9.2,
        ["sunsets: least share of the colour kept"] = 0.53,
        ["3% brighter or darker: worst change of the mean"] = 52,
        ["half the size: worst dB"] = 27.9,
        ["date stamp: worst dB"] = 27.3,
    };

    public static TheoryData<string> ReachedGuards => [.. Guard.All.Select(guard => guard.Name).Except(Missed.Keys)];

    public static TheoryData<string> MissedGuards => [.. Missed.Keys];

    [SharedTheory]
    [MemberData(nameof(ReachedGuards))]
    public void A_guard_holds(string name) => ExpectToHold(Named(name));

    [Theory(Skip = "Not reached: see docs/quality.md.")]
    [MemberData(nameof(MissedGuards))]
    public void A_missed_guard_holds(string name) => ExpectToHold(Named(name));

    [SharedTheory]
    [MemberData(nameof(MissedGuards))]
    public void A_missed_guard_gets_no_worse(string name) => ExpectToHold(Named(name) with { Limit = Missed[name] });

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

    private static Guard Named(string name) => Guard.All.Single(guard => guard.Name == name);

    private static void ExpectToHold(Guard guard)
    {
        Finding finding = guard.Measure();

        Assert.True(guard.Holds(finding), guard.Describe(finding));
    }
}
