using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The photo inside any frame, and the verdict on it. No slider affects it.</summary>
internal sealed class Assessment
{
    private Histogram? luma;
    private double? wantedMean;

    public Assessment(Scene scene)
    {
        Frame = Frame.Find(scene);
        Thumbnail = new Thumbnail(scene, Frame.Inside);
        Verdict = Frame.HoldsArtwork ? Verdict.NothingWrong : Verdict.On(Thumbnail);
    }

    public Frame Frame { get; }

    public Thumbnail Thumbnail { get; }

    public Verdict Verdict { get; }

    public Histogram Luma => luma ??= Thumbnail.LumaHistogram();

    /// <summary>The mean luma that the verdict's look would give, in levels.</summary>
    public double WantedMean => wantedMean ??= MeanAfter(Verdict.Look);

    private double MeanAfter(Look look) => 255 * Luma.MeanOf(level => look.MapGrey(level / 255f));
}
