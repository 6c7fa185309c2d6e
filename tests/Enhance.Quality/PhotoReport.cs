namespace Enhance.Quality;

internal static class PhotoReport
{
    public static void Write(TextWriter output)
    {
        foreach (string set in Photo.Sets)
        {
            List<Photo> photos = Photo.Load(set);
            Score[] scores = [.. photos.Select(photo => photo.Judge(Methods.Auto.Defaults))];
            output.WriteLine($"{set}: {Score.Mean(scores)}");
            output.WriteLine("  " + string.Join(", ", photos.Zip(scores, (photo, score) => $"{photo.Name} {score.Psnr:F1}")));
            double[] sizes = [.. photos.Select(photo => SizeInvariance.Of(photo.Input))];
            output.WriteLine($"  at a quarter of the size: mean {sizes.Average():F1} dB, worst {sizes.Min():F1}, {sizes.Count(psnr => psnr < 32)} under 32");
        }

        foreach (string photo in Backlighting.Photos)
        {
            Backlighting result = Backlighting.Of(photo);
            output.WriteLine($"{photo}: shadows {result.ShadowGain:F2} times as bright, clipping {result.NewlyClipped:F2} points");
        }
    }
}
