namespace Enhance.Core.Tests;

/// <summary>The model is trained through training/looks/render.py, so the core must give the pixels that it gives.</summary>
[Trait(Categories.Name, Categories.Kernel)]
public class RendererParityTests
{
    /// <summary>The trainer renders every picture as a photo, and has neither noise reduction nor transparency.</summary>
    [Fact]
    public void Auto_Enhance_gives_the_trainers_pixels()
    {
        TrainerProbe[] photos = [.. TrainerProbe.All.Where(probe => probe.Given("hidden") == 0 && probe.Expected("photo")[0] > 0.85)];

        ExpectTheTrainersPixels(Methods.Auto, photos);
    }

    [Fact]
    public void Fix_Color_Cast_gives_the_trainers_pixels() =>
        ExpectTheTrainersPixels(Methods.Cast, [.. TrainerProbe.All.Where(probe => probe.Given("hidden") == 0)]);

    private static void ExpectTheTrainersPixels(Method method, TrainerProbe[] photos)
    {
        Expect.AtLeast(5, photos.Length);
        Assert.All(photos, probe =>
        {
            Picture result = probe.Picture.Enhance(method.Defaults.With("noise-reduction", 0));

            IEnumerable<Pixel> written = result.Pixels.Where((_, i) => i % probe.Given("step") == 0);
            int[] levels = [.. written.SelectMany(pixel => (int[])[pixel.R, pixel.G, pixel.B])];
            double[] errors = [.. probe.Expected(method.Id).Zip(levels, (expected, actual) => Math.Abs(expected - actual))];
            Assert.Equal(probe.Expected(method.Id).Length, levels.Length);
            Expect.AtMost(1, errors.Max());
            Expect.AtMost(0.15, errors.Average());
        });
    }
}
