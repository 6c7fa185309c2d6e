using System.Numerics;

namespace Enhance.Quality.Tests;

/// <summary>What Fix Color Cast and Remove Haze must hold to on real photos, at their defaults.</summary>
public class CastAndHazeQualityTests
{
    public static TheoryData<string> Names => [.. Guard.OfCastAndHaze.Select(guard => guard.Name)];

    [SharedTheory]
    [MemberData(nameof(Names))]
    public void A_guard_holds(string name)
    {
        Guard guard = Guard.OfCastAndHaze.Single(candidate => candidate.Name == name);

        Finding finding = guard.Measure();

        Assert.True(guard.Holds(finding), guard.Describe(finding));
    }

    [Theory]
    [InlineData(2.6772f, -79.7751f, 50, 0, -82.7485f, 2.0425)]
    [InlineData(2.5f, 0, 50, 0, -2.5f, 4.3065)]
    [InlineData(2.5f, 0, 73, 25, -18, 27.1492)]
    public void Ciede2000_gives_the_published_values(float a, float b, float otherL, float otherA, float otherB, double expected) =>
        Assert.Equal(expected, Ciede2000.Between(new Vector3(50, a, b), new Vector3(otherL, otherA, otherB)), tolerance: 1e-4);
}
