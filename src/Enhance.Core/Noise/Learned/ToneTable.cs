using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>Some numbers for each of the gauge's tones, which a cell reads at its own luma.</summary>
internal static class ToneTable
{
    /// <summary>
    /// By tone, with one more row so that white has a neighbour to blend with. Rows are padded to <paramref name="width"/>.
    /// </summary>
    public static float[] Of(NoiseReading reading, Dense layer, int width, Func<float, float, float> withLevel)
    {
        float[] table = new float[(NoiseGauge.Tones + 1) * width];
        for (int tone = 0; tone < NoiseGauge.Tones; tone++)
        {
            Span<float> row = table.AsSpan(tone * width, width);
            layer.Run(reading.Tones[tone].Kind, row);
            foreach (ref float value in row) value = withLevel(value, reading.Tones[tone].Level);
        }

        return table;
    }

    /// <summary>The row below a luma from 0 to 1, give or take rounding, and the share of the next.</summary>
    [MethodImpl(Inline)]
    public static (nint Row, float Share) Locate(float luma)
    {
        float place = MathF.Sqrt(Math.Abs(luma)) * (NoiseGauge.Tones - 1);
        int row = float.ConvertToIntegerNative<int>(place);
        return (row, place - row);
    }
}
