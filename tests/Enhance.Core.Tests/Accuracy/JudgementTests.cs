using System.Numerics;
using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Tests;

[Trait(Categories.Name, Categories.Kernel)]
public class JudgementTests
{
    [Fact]
    public void The_network_gives_the_trainers_outputs()
    {
        Assert.Equal(11, TrainerProbe.All.Length);
        Assert.All(TrainerProbe.All, probe =>
        {
            void Check(string name, double tolerance, params float[] actual)
            {
                Assert.Equal(probe.Expected(name).Length, actual.Length);
                Expect.AtMost(tolerance, probe.Expected(name).Zip(actual).Max(pair => Math.Abs(pair.First - pair.Second)), name);
            }

            void CheckThree(string name, double tolerance, Vector3 actual) => Check(name, tolerance, actual.X, actual.Y, actual.Z);

            Verdict verdict = Verdict.On(new Features(probe.Cells));

            Look look = verdict.Correction;
            Check("photo", 5e-4, verdict.Photo);
            Check("burnt", 1e-4, look.Burnt);
            CheckThree("rebuilt", 2e-4, look.Rebuilt);
            CheckThree("black", 1e-4, look.Black);
            CheckThree("white", 2e-4, look.White);
            CheckThree("middle", 2e-4, look.Middle);
            Check("exposure", 1e-3, look.Exposure);
            Check("curve", 2e-3, [.. look.Curve]);
            CheckThree("detail", 5e-4, look.Detail);
            CheckThree("colour", 5e-4, look.Colour);
            Check("warm_restraint", 5e-4, look.WarmRestraint);
            Check("toe", 1e-5, look.Toe);
            Check("room_share", 5e-4, look.RoomShare);
        });
    }

    [Fact]
    public void The_weights_take_at_most_one_and_a_half_megabytes()
    {
        using Stream weights = typeof(Methods).Assembly.GetManifestResourceStream(Network.Resource)!;

        Assert.InRange(weights.Length, 1, 1_500_000);
    }
}
