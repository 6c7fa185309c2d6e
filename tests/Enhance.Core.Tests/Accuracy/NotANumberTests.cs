namespace Enhance.Core.Tests;

/// <summary>Bytes cannot hold a NaN, so these look for its trace: pixels thrown to black or white beside the values where formulas divide by zero.</summary>
[Trait(Categories.Name, Categories.Kernel)]
public class NotANumberTests
{
    private const int Cell = 4;

    private static readonly Pixel Probe = Pixel.Grey(110);

    private static readonly Pixel[] Hazards =
    [
        Pixel.Grey(0), Pixel.Grey(255), Pixel.Rgb(0, 0, 1), Pixel.Rgb(255, 0, 0), default, Pixel.Rgb(0, 255, 255), Pixel.Grey(1),
        Pixel.Rgb(255, 255, 254), Pixel.Rgb(0, 0, 0, alpha: 1), Pixel.Rgb(0, 0, 255), Pixel.Rgb(255, 255, 255, alpha: 0),
    ];

    /// <summary>Patches of each hazard, then single pixels of them, among mid grey.</summary>
    private static readonly Picture Chart = new(Hazards.Length * Cell, 6 * Cell, (x, y) =>
        y < 2 * Cell ? Hazards[x / Cell] : y < 3 * Cell ? Probe : (x + y) % 3 == 0 ? Probe : Hazards[(x * 5 + y * 3) % Hazards.Length]);

    private static readonly Picture Nudged = Chart.Map(pixel => pixel.Map(level => Math.Clamp(level, 1, 254)));

    [Theory]
    [EachMethod(PapersOnly = true)]
    public void The_corners_of_the_ranges_throw_no_pixel_far_from_the_formula(string id)
    {
        Method method = Effects.Get(id);
        Parameter[] controls = [.. method.Parameters.Where(parameter => !Formula.Additions(method).Contains(parameter.Id))];
        foreach (Settings settings in Generators.Corners(Effects.Paper(id), controls))
            Expect.Within(Tolerance.IsExact(method) ? 2 : 64, Formula.Enhance(Chart, settings), Chart.Enhance(settings), settings);
    }

    [Theory]
    [EachMethod]
    public void The_corners_of_the_ranges_leave_no_trace(string id)
    {
        Method method = Effects.Get(id);
        using var preview = new Preview(method, Chart);
        foreach (Settings settings in Generators.Corners(method.Defaults, [.. method.Parameters.Where(parameter => parameter.Id != "amount")])) LookForTraces(preview, settings);
    }

    [Theory]
    [EachMethod]
    public void The_inside_of_the_ranges_leaves_no_trace(string id)
    {
        using var preview = new Preview(Effects.Get(id), Chart);
        Generators.AnySettings(Effects.Get(id)).Check(100, settings => LookForTraces(preview, settings.With("amount", 100)));
    }

    /// <summary>A flat image has no variance, no range and an empty side of every threshold; a NaN would break the order of the results.</summary>
    [Theory]
    [EachMethod]
    public void Flat_black_and_white_keep_their_order_at_any_settings(string id) => Generators.AnySettings(Effects.Get(id)).Check(60, settings =>
    {
        if (settings.Method.Has("show-area")) settings = settings.With("show-area", false);
        double[] levels = [.. ((int[])[0, 128, 255]).Select(level => Scenes.Flat(Pixel.Grey(level), 9, 7).Enhance(settings).Mean)];
        Assert.True(levels[0] <= levels[1] && levels[1] <= levels[2] && levels[0] < levels[2], $"Black, grey and white became {string.Join(", ", levels)}.");
    });

    private static void LookForTraces(Preview preview, Settings settings)
    {
        // Show area's ring is black and white on purpose.
        if (settings.Method.Has("show-area")) settings = settings.With("show-area", false);

        // A NaN is clamped to black, and goes away when the hazards move one level off 0 and 255.
        Picture result = preview.Render(settings), calm = Nudged.Enhance(settings);
        foreach ((Pixel source, Pixel actual, Pixel expected) in Chart.Pixels.Zip(result.Pixels, calm.Pixels))
        {
            if (source.Min >= Probe.Min && actual.Max == 0 && expected.Max > 64) Assert.Fail($"{source} turned black instead of about {expected}. {settings}");
        }

        Expect.AtLeast(32, result[Cell + Cell / 2, Cell].Luma - result[Cell / 2, Cell].Luma, $"White and black came together. {settings}");
    }
}
