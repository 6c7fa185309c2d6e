using System.Numerics;

namespace Enhance.Quality.Tests;

public class Ciede2000Tests
{
    [Theory]
    [InlineData(2.6772f, -79.7751f, 50, 0, -82.7485f, 2.0425)]
    [InlineData(2.5f, 0, 50, 0, -2.5f, 4.3065)]
    [InlineData(2.5f, 0, 73, 25, -18, 27.1492)]
    public void Ciede2000_gives_the_published_values(float a, float b, float otherL, float otherA, float otherB, double expected) =>
        Assert.Equal(expected, Ciede2000.Between(new Vector3(50, a, b), new Vector3(otherL, otherA, otherB)), tolerance: 1e-4);
}
