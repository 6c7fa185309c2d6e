namespace Enhance.Quality.Tests;

/// <summary>What our own effects must hold to on real photos, at their defaults.</summary>
public class GuardTests
{
    /// <summary>The guards that are missed, each with a figure just beyond its own. Remove a line once its guard holds.</summary>
    private static readonly Dictionary<string, double> Missed = new()
    {
        ["against-light: median gain of the shadows"] = 2.26,
        ["crops: worst range of the same area's mean"] = 5.8,
        ["3% brighter or darker: worst change of the mean"] = 20.5,
        ["cast: CIEDE2000 over that of shades of grey"] = 0.98,
        ["cast: CIEDE2000 over that of grey edge"] = 0.91,
    };

    public static TheoryData<string> ReachedGuards => [.. Guard.All.Select(guard => guard.Name).Except(Missed.Keys)];

    public static TheoryData<string> MissedGuards => [.. Missed.Keys];

    [SharedTheory]
    [MemberData(nameof(ReachedGuards))]
    public void A_guard_holds(string name) => ExpectToHold(Named(name));

    [Theory(Skip = "Not reached: see docs/quality.md and docs/cast-and-haze.md.")]
    [MemberData(nameof(MissedGuards))]
    public void A_missed_guard_holds(string name) => ExpectToHold(Named(name));

    [SharedTheory]
    [MemberData(nameof(MissedGuards))]
    public void A_missed_guard_gets_no_worse(string name) => ExpectToHold(Named(name) with { Limit = Missed[name] });

    private static Guard Named(string name) => Guard.All.Single(guard => guard.Name == name);

    private static void ExpectToHold(Guard guard)
    {
        Finding finding = guard.Measure();

        Assert.True(guard.Holds(finding), guard.Describe(finding));
    }
}
