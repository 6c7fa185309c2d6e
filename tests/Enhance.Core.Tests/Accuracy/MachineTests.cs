using System.Numerics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Enhance.Core.Simd;

namespace Enhance.Core.Tests;

/// <summary>The runtime ignores a switch that it does not know, so .ci/checks/vectors.sh says what it expects to get.</summary>
[Trait(Categories.Name, Categories.Kernel)]
public class MachineTests
{
    private static readonly string? Expected = Environment.GetEnvironmentVariable("ENHANCE_EXPECT_MACHINE");

    [WhenExpectedFact]
    [Trait(Categories.Name, Categories.Software)]
    public void The_runtime_and_vectors_are_the_expected_ones()
    {
        string vectors = Vector.IsHardwareAccelerated ? $"{Floats.Count * 32}-bit" : "software";
        string[] actual = [$"net{Environment.Version.Major}", vectors, Fma.IsSupported || AdvSimd.IsSupported ? "fma" : "no-fma"];

        Assert.All(Expected!.Split(','), fact => Assert.Contains(fact, actual));
    }

    private sealed class WhenExpectedFactAttribute : FactAttribute
    {
        public WhenExpectedFactAttribute() => Skip = Expected is null ? "run by .ci/checks/vectors.sh" : null;
    }
}
