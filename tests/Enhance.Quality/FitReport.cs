namespace Enhance.Quality;

internal static class FitReport
{
    private const int Folds = 3;

    public static void WriteBest(TextWriter output)
    {
        var fitter = new Fitter();
        float[] best = fitter.Fit([.. Constant.All.Select(constant => constant.Current)], _ => true);
        foreach ((Constant constant, float value) in Constant.All.Zip(best)) output.WriteLine($"{constant.Owner.Name}.{constant.Name} = {value}");
        WriteMeans(output, fitter.Photos, fitter.Judge(best));
    }

    /// <summary>Each fold starts from the middle of the ranges, since the current constants have seen every photo.</summary>
    public static void WriteCrossValidation(TextWriter output)
    {
        var fitter = new Fitter();
        List<(string Set, string Scene)> scenes = [.. fitter.Photos.Select(photo => (photo.Set, photo.Scene)).Distinct()];
        int FoldOf(Photo photo) => scenes.IndexOf((photo.Set, photo.Scene)) % Folds;
        float[] middle = [.. Constant.All.Select(constant => (constant.Low + constant.High) / 2)];
        Score[][] byFold = [.. Enumerable.Range(0, Folds).Select(fold => fitter.Judge(fitter.Fit(middle, photo => FoldOf(photo) != fold)))];
        WriteMeans(output, fitter.Photos, [.. fitter.Photos.Select((photo, i) => byFold[FoldOf(photo)][i])]);
    }

    private static void WriteMeans(TextWriter output, List<Photo> photos, Score[] scores)
    {
        foreach (IGrouping<string, Score> set in photos.Zip(scores).GroupBy(pair => pair.First.Set, pair => pair.Second))
        {
            Score mean = Score.Mean([.. set]);
            output.WriteLine($"{set.Key}: {mean.Psnr:F2} dB{(mean.Ssim > 0 ? $", SSIM {mean.Ssim:F3}" : "")}");
        }
    }
}
