namespace Enhance.Quality;

/// <summary>The figures in docs/quality.md beyond its table, with the worst photos of each.</summary>
internal static class PhotoReport
{
    public static void Write(TextWriter output)
    {
        void Line(string name, IEnumerable<(Photo Photo, double Value)> figures, bool highIsGood = true)
        {
            (Photo Photo, double Value)[] worstFirst = [.. figures.OrderBy(figure => highIsGood ? figure.Value : -figure.Value)];
            string worst = string.Join(", ", worstFirst.Take(6).Select(figure => $"{figure.Photo.Set}/{figure.Photo.Name} {figure.Value:F1}"));
            output.WriteLine($"{name}: mean {worstFirst.Average(figure => figure.Value):F2}; worst {worst}");
        }

        foreach (string set in Photo.Sets)
        {
            Score[] scores = [.. Photo.Load(set).Select(photo => photo.Judge(Methods.Auto.Defaults))];
            string counts = $"{scores.Count(score => score.Psnr < 20)} of {scores.Length} under 20 dB, {scores.Count(score => score.Psnr >= 50)} at 50";
            Line($"{set} ({Score.Mean(scores)}, {counts})", Photo.Load(set).Zip(scores.Select(score => score.Psnr)));
        }

        Line("cast of the dark set's greys", Photo.Load("dark").Select(photo => (photo, GreyCast.Of(photo))), highIsGood: false);
        Backlighting[] backlit = [.. Photo.Load("against-light").Select(Backlighting.Of)];
        output.WriteLine($"against-light: shadows {Backlighting.MedianGain(backlit):F2} times as bright, clipping up by at most {backlit.Max(photo => photo.NewlyClipped):F2} points");

        (Photo Photo, Steadiness Is)[] all = [.. Photo.AllSets.SelectMany(Photo.Load).Select(photo => (photo, Steadiness.Of(photo.Input)))];
        Line($"3% brighter or darker, levels ({all.Length} photos)", all.Select(one => (one.Photo, one.Is.Jump)), highIsGood: false);
        Line("mirrored", all.Select(one => (one.Photo, one.Is.Mirrored)));
        Line("half the size", all.Select(one => (one.Photo, one.Is.Reduced)));
        Line("framed", all.Select(one => (one.Photo, one.Is.Framed)));
        Line("dated", all.Select(one => (one.Photo, one.Is.Dated)));
    }
}
