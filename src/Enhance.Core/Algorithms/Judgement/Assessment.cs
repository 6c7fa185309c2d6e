using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The photo inside any frame, and the verdict on it. No slider affects it.</summary>
internal sealed class Assessment
{
    public Assessment(Scene scene)
    {
        Frame = Frame.Find(scene);
        Thumbnail = new Thumbnail(scene, Frame.Inside);
        Verdict = Verdict.On(Thumbnail);
    }

    public Frame Frame { get; }

    public Thumbnail Thumbnail { get; }

    public Verdict Verdict { get; }
}
