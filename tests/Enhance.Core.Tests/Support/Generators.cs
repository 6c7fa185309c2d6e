using CsCheck;

namespace Enhance.Core.Tests;

internal static class Generators
{
    public static Gen<Example> Examples(Gen<Settings> settings, int largestSide)
    {
        Gen<int> side = Gen.Frequency<int>((1, Gen.Int[1, 4]), (4, Gen.Int[1, largestSide]));
        return Gen.Select(side, side, Gen.Enum<Content>(), Gen.Enum<Opacity>(), Gen.Enum<Selected>(), Gen.Int[0, 9999], settings,
            (width, height, content, opacity, selected, seed, chosen) => new Example(width, height, content, opacity, selected, seed, chosen));
    }

    /// <summary>Each control at its default, at either end, or anywhere between, on the steps of its slider.</summary>
    public static Gen<Settings> AnySettings(Method method) => Combine(method, parameter =>
    {
        int steps = (int)Math.Round((parameter.Maximum - parameter.Minimum) / parameter.Step);
        Gen<double> anywhere = Gen.Int[0, steps].Select(step => Math.Clamp(Math.Round(parameter.Minimum + step * parameter.Step, 6), parameter.Minimum, parameter.Maximum));
        return Gen.Frequency<double>((2, Gen.Const(parameter.Default)), (1, Gen.OneOfConst(parameter.Minimum, parameter.Maximum)), (3, anywhere));
    });

    /// <summary>Every combination of the ends of the given controls.</summary>
    public static IEnumerable<Settings> Corners(Settings start, IReadOnlyList<Parameter> controls) =>
        Enumerable.Range(0, 1 << controls.Count).Select(corner =>
            start.With(controls.Index().ToDictionary(control => control.Item.Id, control => (corner >> control.Index & 1) == 0 ? control.Item.Minimum : control.Item.Maximum)));

    /// <summary>
    /// Checks the same cases on every run; CsCheck's own seed fixes only the first. Only after a failure does it search at random, for a smaller case.
    /// </summary>
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> assert)
    {
        var random = new PCG(1, 0x853C49E6748FEA9B);
        for (int i = 0; i < cases; i++)
        {
            string seed = random.ToString();
            T value = generator.Generate(random, null, out _);
            if (Record.Exception(() => assert(value)) is not { } failure) continue;

            generator.Sample(assert, seed: seed, time: 2, threads: 1, print: smaller => $"{smaller}");
            Assert.Fail($"{value} failed once, but not again: {failure}");
        }
    }

    private static Gen<Settings> Combine(Method method, Func<Parameter, Gen<double>> values) => method.Parameters
        .Aggregate(Gen.Const(Array.Empty<double>()), (earlier, parameter) => Gen.Select(earlier, values(parameter), (chosen, value) => (double[])[.. chosen, value]))
        .Select(chosen => method.Defaults.With(method.Parameters.Zip(chosen).ToDictionary(pair => pair.First.Id, pair => pair.Second)));
}
