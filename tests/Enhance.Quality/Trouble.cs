using Enhance.Cli.Measures;
using static Enhance.Quality.Edits;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>Pictures that each stand for a kind of fault.</summary>
internal static class Trouble
{
    /// <summary>The drawings, charts and screenshots in the good set.</summary>
    private static readonly string[] Graphics =
    [
        "1454613116", "1536017106", "4cd6910a0b7b3936", "Abstract-Art-1", "Beam-Space-Proce", "EPICA Delta D Pl", "No-interference",
        "StockQuoteGraph-", "Verkehrstote Deu", "akfcrc022", "ebfd571f1c682431", "newplot (1)", "nicubunu_Game_ba", "ularapi_Semarang",
    ];

    public static IEnumerable<Guard> Guards =>
    [
        AtMost(70, "starry sky: level of the sky", () => Judge("starry-sky", (_, result) => Tones.Of(Part(result, 0, 0.75)).Mean)),
        AtLeast(180, "dim page: level of the paper", () => Judge("dim-page", (_, result) => Tones.Of(Part(result, 0, 0.03)).Mean)),
        AtMost(1, "twice: second change over the first", () => Judge("twice", SecondOverFirst)),
        AtLeast(1.5, "tilted print: least gain in any row or column", () => Judge("tilted-print", LeastGainOfPrint)),
        AtMost(4, "moon: rise of the sky", () => Judge("moon", (moon, result) =>
            Tones.Of(result.View).Darkest - Tones.Of(moon.View).Darkest)),
        AtLeast(0.8, "sun: share of the sky's colour kept", () => Judge("sun", (sun, result) => Blueness(result) / Blueness(sun))),
        AtLeast(0.7, "blue lamp: PNAE's share of the detail", () => DetailKept(Methods.Pnae, channel: 0)),
        AtLeast(0.7, "blue lamp: NNAE's share of the detail", () => DetailKept(Methods.Nnae, channel: 0)),
        AtLeast(0.7, "red lamp: PNAE's share of the detail", () => DetailKept(Methods.Pnae, channel: 2)),
        AtLeast(0.7, "red lamp: NNAE's share of the detail", () => DetailKept(Methods.Nnae, channel: 2)),
        AtLeast(28, "dark and stamped: dB against plain, above the stamp", () => Judge("dark-stamped", (_, stamped) =>
            Judge("dark-plain", (_, plain) => Psnr.Between(Part(stamped, 0, 0.75), Part(plain, 0, 0.75))))),
        AtMost(0, "graphics: number that change", rows => rows.Count(count => count > 0), new("good", photo =>
            Graphics.Contains(photo.Name) ? ChangedRows(photo.Input) : null)),
    ];

    private static BgraImage Load(string name) => ImageFiles.Load(Repository.Shared("trouble", $"{name}.png"));

    private static double Judge(string name, Func<BgraImage, BgraImage, double> measure)
    {
        using BgraImage picture = Load(name), result = Enhanced(picture);
        return measure(picture, result);
    }

    private static BgraView Part(BgraImage image, double from, double to) =>
        image.View.Slice(new PixelRect(0, (int)(from * image.Height), image.Width, (int)((to - from) * image.Height)));

    /// <summary>In the bottom left corner, far from the sun.</summary>
    private static double Blueness(BgraImage sky) => sky.View.Row(sky.Height - 1)[0] - sky.View.Row(sky.Height - 1)[2];

    private static int ChangedRows(BgraImage picture)
    {
        using BgraImage result = Enhanced(picture);
        return Enumerable.Range(0, picture.Height).Count(y => !picture.View.Row(y).SequenceEqual(result.View.Row(y)));
    }

    private static double SecondOverFirst(BgraImage picture, BgraImage once)
    {
        using BgraImage twice = Enhanced(once);
        return Math.Pow(10, (Psnr.Between(picture.View, once.View) - Psnr.Between(once.View, twice.View)) / 20);
    }

    /// <summary>Of the dark pixels in each line that has a fair number. A wedge that was left out would have a gain of 1.</summary>
    private static double LeastGainOfPrint(BgraImage print, BgraImage result)
    {
        const int darkBelow = 80, fairNumber = 20;
        var lines = new (int Count, double Before, double After)[print.Height + print.Width];
        for (int y = 0; y < print.Height; y++)
        {
            for (int x = 0; x < print.Width; x++)
            {
                (int before, int after) = (print.View.Row(y)[4 * x + 1], result.View.Row(y)[4 * x + 1]);
                if (before >= darkBelow) continue;
                foreach (int i in (int[])[y, print.Height + x])
                    lines[i] = (lines[i].Count + 1, lines[i].Before + before, lines[i].After + after);
            }
        }

        return lines.Where(line => line.Count >= fairNumber).Min(line => line.After / line.Before);
    }

    /// <summary>The spread of the lit channel, which carries the lightness, with the lamp's light moved to that channel.</summary>
    private static double DetailKept(Method method, int channel)
    {
        using BgraImage blue = Load("blue-stage-light"), lit = Rearrange(blue, channel, 1, 2 - channel);
        using var result = new BgraImage(blue.Width, blue.Height);
        method.Apply(lit.View, result.View, method.Defaults);
        using BgraImage before = Rearrange(lit, channel, channel, channel), after = Rearrange(result, channel, channel, channel);
        return Tones.Of(after.View).Deviation / Tones.Of(before.View).Deviation;
    }
}
