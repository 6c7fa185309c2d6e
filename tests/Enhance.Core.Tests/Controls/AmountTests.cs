namespace Enhance.Core.Tests;

[Trait(Categories.Name, Categories.Kernel)]
public class AmountTests
{
    [Theory]
    [EachMethod]
    public void Zero_gives_the_source_exactly(string id) => Generators.Examples(Generators.AnySettings(Effects.Get(id)), largestSide: 40).Check(30, example =>
    {
        (Picture picture, Mask? mask) = example.Build();
        Expect.Same(picture, picture.Enhance(example.Settings.With("amount", 0), mask));
    });

    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Software)]
    public void Other_amounts_blend_the_source_with_the_full_result(string id) =>
        Generators.Examples(Generators.AnySettings(Effects.Get(id)), largestSide: 40).Check(30, example =>
        {
            (Picture source, Mask? mask) = example.Build();
            Picture full = source.Enhance(example.Settings.With("amount", 100), mask);
            double Blend(double from, double to) => double.Lerp(from, to, example.Settings["amount"] / 100);
            var blend = new Picture(source.Width, source.Height, (x, y) =>
                Pixel.Rgb(Blend(source[x, y].R, full[x, y].R), Blend(source[x, y].G, full[x, y].G), Blend(source[x, y].B, full[x, y].B), source[x, y].A));

            Expect.Within(1, blend, source.Enhance(example.Settings, mask));
        });
}
