using Enhance.Core.Algorithms.Auto;
using Enhance.Core.Noise;

namespace Enhance.Quality;

/// <summary>Coordinate descent on the constants, running the real effect.</summary>
internal sealed class Fitter
{
    /// <summary>What 1.0 of SSIM on the dark set is worth in decibels.</summary>
    private const double SsimWorth = 25;

    private const double Margin = 0.15, SurplusWorth = 0.15;

    private readonly Dictionary<string, Score[]> judged = [];
    private readonly AutoAnalysis[] analyses;

    public Fitter() => analyses = [.. Photos.Select(_ => (AutoAnalysis)Methods.Auto.CreateAnalysis())];

    /// <summary>The normal set is left out: the fitted constants barely touch a good photo.</summary>
    public List<Photo> Photos { get; } = [.. Photo.Sets.Where(set => set != "normal").SelectMany(Photo.Load)];

    public float[] Fit(float[] start, Func<Photo, bool> trainsOn)
    {
        float[] best = start;
        foreach (int steps in (int[])[8, 8, 8, 8, 16, 16, 16])
        {
            for (int i = 0; i < best.Length; i++)
            {
                Constant constant = Constant.All[i];
                foreach (int direction in (int[])[1, -1])
                {
                    while (true)
                    {
                        float[] trial = [.. best];
                        trial[i] = MathF.Round(Math.Clamp(best[i] + direction * (constant.High - constant.Low) / steps, constant.Low, constant.High), 4);
                        if (Merit(trial, trainsOn) <= Merit(best, trainsOn) + 0.005) break;
                        best = trial;
                    }
                }
            }
        }

        return best;
    }

    /// <summary>A score for each of <see cref="Photos"/>; SSIM only for the dark set.</summary>
    public Score[] Judge(float[] values)
    {
        string key = string.Join(' ', values);
        if (judged.TryGetValue(key, out Score[]? known)) return known;
        return judged[key] = [.. Photos.AsParallel().AsOrdered().Select((photo, i) =>
        {
            (analyses[i].Tuning, analyses[i].NoiseTuning) = (Constant.Tuning<AutoTuning>(values), Constant.Tuning<NoiseTuning>(values));
            BgraView input = photo.Input.View;
            Renderer renderer = analyses[i].CreateRenderer(input, Methods.Auto.Defaults);
            return photo.Judge(result => renderer.Render(input, input.Bounds, result), withSsim: photo.Set == "dark");
        })];
    }

    /// <summary>The sum over the sets, in which decibels beyond a set's target count for little.</summary>
    private double Merit(float[] values, Func<Photo, bool> trainsOn) => Photos.Zip(Judge(values))
        .Where(pair => trainsOn(pair.First))
        .GroupBy(pair => pair.First.Set, pair => pair.Second)
        .Select(set => (Target: Targets.Psnr[set.Key], Mean: Score.Mean([.. set])))
        .Sum(set => set.Mean.Psnr - (1 - SurplusWorth) * Math.Max(set.Mean.Psnr - set.Target - Margin, 0) + SsimWorth * set.Mean.Ssim);
}
