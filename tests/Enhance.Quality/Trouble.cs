using System.Numerics;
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
        AtLeast(170, "dim page: level of the paper", () => Judge("dim-page", (_, result) => Tones.Of(Part(result, 0, 0.03)).Mean)),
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
        AtMost(2, "flash: percent of the face that burns out", () => Judge("flash-face", (face, result) => Burnt(result) - Burnt(face))),
        AtMost(8, "foliage: chroma of the stone after Auto Enhance", () => ChromaOfStone(Methods.Auto)),
        AtMost(8, "foliage: chroma of the stone after Fix Color Cast", () => ChromaOfStone(Methods.Cast)),
        AtMost(5, "green screen: Fix Color Cast's change of the mean", () => ChangeOfMean("greenscreen")),
        AtMost(5, "wall: Fix Color Cast's change of the mean", () => ChangeOfMean("wall")),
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

    private static Vector3[] Region(BgraImage image, (double From, double To) across, (double From, double To) down) =>
    [
        .. from y in Enumerable.Range(0, (int)(down.To * image.Height)).Skip((int)(down.From * image.Height))
           from x in Enumerable.Range(0, (int)(across.To * image.Width)).Skip((int)(across.From * image.Width))
           select new Vector3(image.View.Row(y)[4 * x + 2], image.View.Row(y)[4 * x + 1], image.View.Row(y)[4 * x]),
    ];

    private static double Burnt(BgraImage flash) =>
        Region(flash, (0.44, 0.5), (0.22, 0.36)).Average(pixel => Math.Max(Math.Max(pixel.X, pixel.Y), pixel.Z) >= 254 ? 100 : 0);

    private static double ChromaOfStone(Method method)
    {
        using BgraImage leaves = ImageFiles.Load(Repository.Shared("trouble", "foliage.jpg")), result = Enhanced(leaves, method.Defaults);
        Vector3[] stone = Array.ConvertAll(Region(result, (0.27, 0.33), (0.72, 0.78)), pixel => GreyCast.Lab(Raster.ToBgr(pixel / 255)));
        return double.Hypot(stone.Average(lab => lab.Y), stone.Average(lab => lab.Z));
    }

    private static double ChangeOfMean(string name)
    {
        using BgraImage plain = Load(name), result = Enhanced(plain, Methods.Cast.Defaults);
        return Math.Abs(MeanLuma(result.View) - MeanLuma(plain.View));
    }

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
