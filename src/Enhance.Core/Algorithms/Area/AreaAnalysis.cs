using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Algorithms.Looks;
using Enhance.Core.Engine;
using Enhance.Core.Noise;
using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.Area.AreaMethod;

namespace Enhance.Core.Algorithms.Area;

internal sealed class AreaAnalysis(Method method) : Analysis(method)
{
    private Survey? last;

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        if (SurveyFor(scene, settings) is not { Colour: { } colour, Map: { } map } survey)
            return Enhancement.Nothing(ShownNoise.None) with { Reach = default(PixelRect) };

        var sliders = new Adjustments(
            settings.Share(Brightness), settings.Share(Contrast), settings.Share(LocalContrast),
            settings.Share(Colour), settings.Share(Warmth));
        Look look = sliders.AddedTo(new Look(), keptGrey: Thumbnail.Luma(colour));
        var membership = new Membership(survey.Spot, colour, map, settings.Share(Tolerance), darkens: sliders.Brightness < 0);
        var enhancer = new AreaEnhancer(new LookRenderer(look, map), membership, settings.IsOn(ShowArea) ? survey.Spot : null);
        return new Enhancement(enhancer, ShownNoise.UnderLook(look.MapGrey)) { Reach = map.Cells.Bounds };
    }

    private protected override string? WarningFor(Scene scene, Settings settings) => SurveyFor(scene, settings).Colour is null
        ? "the point is on a transparent area, so nothing was changed; choose a visible one"
        : null;

    private protected override void Forget() => last = null;

    private Survey SurveyFor(Scene scene, Settings settings)
    {
        var spot = new Spot(scene.Source.Bounds, settings);
        if (last?.Spot == spot) return last;
        (Vector4? colour, PixelRect bounds) = (spot.ColourIn(scene), spot.Bounds.Intersect(scene.Bounds));
        ToneMap? map = colour is null || bounds.IsEmpty ? null
            : new ToneMap(new Thumbnail(scene, (scene with { Bounds = bounds }).VisibleBounds()), Thumbnail.Luma(colour.Value));
        return last = new Survey(spot, colour, map);
    }

    /// <summary>What only the point and Size affect. There is no map if nothing can change.</summary>
    private sealed record Survey(Spot Spot, Vector4? Colour, ToneMap? Map);
}
