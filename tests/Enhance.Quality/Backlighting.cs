namespace Enhance.Quality;

/// <summary>What Auto Enhance does to a backlit photo's shadows and highlights.</summary>
/// <param name="ShadowGain">How many times brighter the pixels darker than level 50 become.</param>
/// <param name="NewlyClipped">The rise, in percentage points, in pixels with a channel at 0 or 255, whichever end rises more.</param>
internal readonly record struct Backlighting(double ShadowGain, double NewlyClipped)
{
    /// <summary>The unpaired photos whose subject is dark against daylight (model-labelled).</summary>
    public static readonly string[] Photos =
    [
        "dicm-35.jpg", "gb82-nyc.png", "gb82-path.png", "gb82-sunset.png",
        "vonikakis-alhambra1.jpg", "vonikakis-alhambra2.jpg", "vonikakis-church.jpg", "vonikakis-lisbon.jpg",
    ];

    public static Backlighting Of(string photo)
    {
        using BgraImage input = ImageFiles.Load(Repository.Shared("photos", "unpaired", photo));
        using var result = new BgraImage(input.Width, input.Height);
        Methods.Auto.Apply(input.View, result.View, Methods.Auto.Defaults);
        double shadowsBefore = 0, shadowsAfter = 0, blown = 0, crushed = 0;
        for (int y = 0; y < input.Height; y++)
        {
            for (int x = 0; x < 4 * input.Width; x += 4)
            {
                Span<byte> before = input.View.Row(y).Slice(x, 3), after = result.View.Row(y).Slice(x, 3);
                if (Luma(before) < 50) (shadowsBefore, shadowsAfter) = (shadowsBefore + Luma(before), shadowsAfter + Luma(after));
                blown += Has(after, 255) - Has(before, 255);
                crushed += Has(after, 0) - Has(before, 0);
            }
        }

        return new Backlighting(shadowsAfter / shadowsBefore, 100 * Math.Max(blown, crushed) / input.Width / input.Height);
    }

    private static double Luma(Span<byte> bgr) => 0.114 * bgr[0] + 0.587 * bgr[1] + 0.299 * bgr[2];

    private static int Has(Span<byte> bgr, byte level) => bgr.Contains(level) ? 1 : 0;
}
