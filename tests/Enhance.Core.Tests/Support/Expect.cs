using System.Runtime.CompilerServices;

namespace Enhance.Core.Tests;

/// <summary>Assertions whose failures say by how much, and where.</summary>
internal static class Expect
{
    public static void Same(Picture expected, Picture actual, object? context = null) => Within(0, expected, actual, context);

    public static void Within(int levels, Picture expected, Picture actual, object? context = null)
    {
        var difference = new Difference(expected, actual);
        if (difference.Largest > levels) Assert.Fail($"Expected at most {levels} levels apart, but got {difference}. {context}");
    }

    public static void Psnr(double decibels, Picture expected, Picture actual, object? context = null)
    {
        var difference = new Difference(expected, actual);
        if (difference.Psnr < decibels) Assert.Fail($"Expected {decibels} dB, but got {difference}. {context}");
    }

    public static void AtLeast(double limit, double value, object? context = null, [CallerArgumentExpression(nameof(value))] string what = "") =>
        Assert.True(value >= limit, $"{what} is {value:0.###}, expected at least {limit:0.###}. {context}");

    public static void AtMost(double limit, double value, object? context = null, [CallerArgumentExpression(nameof(value))] string what = "") =>
        Assert.True(value <= limit, $"{what} is {value:0.###}, expected at most {limit:0.###}. {context}");
}
