using Enhance.Core;

namespace Enhance.Quality.Tests;

public class AutomaticTests
{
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
}
