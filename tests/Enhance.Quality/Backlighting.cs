namespace Enhance.Quality;

/// <summary>What Auto Enhance does to a backlit photo's shadows and highlights.</summary>
/// <param name="ShadowGain">How many times brighter the large areas darker than level 50 become; null if there are none.</param>
/// <param name="NewlyClipped">The rise, in percentage points, in pixels with a channel at 0 or 255, whichever end rises more.</param>
internal readonly record struct Backlighting(double? ShadowGain, double NewlyClipped)
{
    private const int AreasOnLongSide = 24;

    public static Backlighting Of(Photo photo)
    {
        BgraImage input = photo.Input;
        using BgraImage result = Edits.Enhanced(input);
        int side = Math.Max(input.Width, input.Height) / AreasOnLongSide;
        double shadowsBefore = 0, shadowsAfter = 0, blown = 0, crushed = 0;
        for (int y = 0; y + side <= input.Height; y += side)
        {
            for (int x = 0; x + side <= input.Width; x += side)
            {
                var area = new PixelRect(x, y, side, side);
                double before = Edits.MeanLuma(input.View.Slice(area));
                if (before < 50) (shadowsBefore, shadowsAfter) = (shadowsBefore + before, shadowsAfter + Edits.MeanLuma(result.View.Slice(area)));
            }
        }

        for (int y = 0; y < input.Height; y++)
        {
            for (int x = 0; x < 4 * input.Width; x += 4)
            {
                Span<byte> before = input.View.Row(y).Slice(x, 3), after = result.View.Row(y).Slice(x, 3);
                blown += Has(after, 255) - Has(before, 255);
                crushed += Has(after, 0) - Has(before, 0);
            }
        }

        return new Backlighting(shadowsBefore > 0 ? shadowsAfter / shadowsBefore : null, 100 * Math.Max(blown, crushed) / input.Width / input.Height);
    }

    private static int Has(Span<byte> bgr, byte level) => bgr.Contains(level) ? 1 : 0;
}
