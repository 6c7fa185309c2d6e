namespace Enhance.Quality;

/// <summary>The table in docs/results.md.</summary>
internal static class QualityTable
{
    public static void Write(TextWriter output)
    {
        List<Photo>[] sets = [.. Photo.Sets.Select(Photo.Load)];
        output.WriteLine($"| | {string.Join(" | ", sets.Select(set => $"{set[0].Set} ({set.Count})"))} |");
        output.WriteLine("|---|" + string.Concat(sets.Select(_ => "---:|")));

        void Row(string name, Func<Photo, Score> judge) =>
            output.WriteLine($"| {name} | {string.Join(" | ", sets.Select(set => Score.Mean([.. set.AsParallel().AsOrdered().Select(judge)])))} |");

        foreach (Method method in Methods.All.Except([Methods.Cast, Methods.Haze, Methods.Denoise, Methods.Area]))
        {
            Row(method.Name, photo => photo.Judge(method.Defaults));
            if (method.PaperPreset is { } paper) Row($"{method.Id.ToUpperInvariant()}, paper preset", photo => photo.Judge(paper));
        }

        Row("Untouched input", photo => photo.Judge(photo.Input.View.CopyTo));
        Row("OpenCV CLAHE", photo => photo.Judge(result => OtherTools.Clahe(photo.Input.View, result)));
        Row("ImageMagick auto-level, auto-gamma", photo => photo.Judge(result => OtherTools.AutoLevelAndGamma(photo.Path, result)));
    }
}
