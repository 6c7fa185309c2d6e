namespace Enhance.Quality.Tests;

/// <summary>What our own effects must hold to on real photos.</summary>
public class GuardTests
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
}
