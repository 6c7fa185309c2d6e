using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>
/// How much of a cell's difference from its prediction is noise: all of it where the differences around are small,
/// falling in a line to none where they stand out. Their size is a sum of absolute values, called the activity.
/// </summary>
internal readonly struct Shrinkage
{
    /// <summary>How many differences each activity adds up.</summary>
    public const int LumaPool = 12, ChromaPool = 2;

    /// <summary>The share of luma detail that always stays: a trace of grain looks like a photo, none like plastic.</summary>
    private const float Grain = 0.05f;

    /// <summary>The mean absolute difference from which nothing is removed, for a step of 1.</summary>
    private const float LumaReach = 1.2f, ChromaReach = 0.55f;

    private readonly Ramp luma, chroma;
    private readonly ShortConstant mostRemoved, mostAdded;

    /// <param name="lumaStep">The root mean square difference, with white as 1, that counts as an edge at full strength.</param>
    /// <param name="chromaStep">The same for the length of a difference of colour.</param>
    /// <param name="mostRemoved">The largest change of luma that noise could explain. More would be an edge bleeding in.</param>
    public Shrinkage(float lumaStep, float chromaStep, float mostRemoved)
    {
        luma = new Ramp(LumaPool * Ycc.Range * lumaStep * LumaReach, slopingShare: 0.86f, top: 1 - Grain);
        chroma = new Ramp(ChromaPool * Ycc.Range * chromaStep * ChromaReach, slopingShare: 0.66f, top: 1);
        (this.mostRemoved, mostAdded) = (new((int)(Ycc.Range * mostRemoved)), new(-(int)(Ycc.Range * mostRemoved)));
    }

    [MethodImpl(Inline)]
    public static Shorts ChromaActivity(Shorts co, Shorts cg) => Max(Abs(co), Abs(cg));

    [MethodImpl(Inline)]
    public Shorts LumaShare(Shorts activity, Shorts toneWeight) => luma.At(activity, toneWeight);

    /// <summary>Chroma's loss shows less than luma's, so half the weight is enough for all of it.</summary>
    [MethodImpl(Inline)]
    public Shorts ChromaShare(Shorts activity, Shorts toneWeight) => chroma.At(activity, Min(toneWeight, new Shorts(Whole / 2)) << 1);

    [MethodImpl(Inline)]
    public Shorts LumaNoise(Shorts difference, Shorts share) => Min(Max(Scale(difference, share), mostAdded.All), mostRemoved.All);

    private readonly struct Ramp
    {
        private readonly ShortConstant end, width;
        private readonly ShortFactor slope;

        /// <param name="end">The activity at which it reaches 0.</param>
        /// <param name="slopingShare">How much of the way there it slopes.</param>
        /// <param name="top">Its height, up to 1.</param>
        public Ramp(float end, float slopingShare, float top)
        {
            end = Math.Clamp(end, 1, Whole);
            int sloping = Math.Max((int)(end * slopingShare), 1);
            (this.end, width, slope) = (new((int)end), new(sloping), new(top * (Whole - 1) / sloping));
        }

        [MethodImpl(Inline)]
        public Shorts At(Shorts activity, Shorts toneWeight) => slope.Times(Min(Max(Scale(toneWeight, end.All) - activity, new Shorts(0)), width.All));
    }
}
