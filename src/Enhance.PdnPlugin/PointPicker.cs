using Enhance.Core;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin;

/// <summary>The control for a point on the picture. Paint.NET lays its thumbnail out from -1 to 1, where the core counts percent.</summary>
internal static class PointPicker
{
    private const int DecimalPlaces = 3;
    private const double HalfPercent = 50, FineStep = 0.002, SmallStep = 0.01, LargeStep = 0.1;

    public static Property CreateProperty(PicturePoint point) => new DoubleVectorProperty(
        point.Id, new Vector2Double(point.X.Default / HalfPercent - 1, point.Y.Default / HalfPercent - 1),
        new Vector2Double(-1, -1), new Vector2Double(1, 1));

    /// <summary>The value of one of the point's two parameters.</summary>
    public static double Read(DoubleVectorProperty property, bool across)
    {
        var place = (Pair<double, double>)((Property)property).Value!;
        return Math.Round(((across ? place.First : place.Second) + 1) * HalfPercent, DecimalPlaces);
    }

    public static void Configure(ControlInfo controls, PicturePoint point, IBitmapEffectEnvironment environment)
    {
        controls.SetPropertyControlType(point.Id, PropertyControlType.PanAndSlider);
        Set(Words.Say(point.Label), ControlInfoPropertyNames.DisplayName);
        Set(Words.Say(point.Description), ControlInfoPropertyNames.Description);
        Set(DecimalPlaces, ControlInfoPropertyNames.DecimalPlaces);
        Set(FineStep, ControlInfoPropertyNames.UpDownIncrementX, ControlInfoPropertyNames.UpDownIncrementY);
        Set(SmallStep, ControlInfoPropertyNames.SliderSmallChangeX, ControlInfoPropertyNames.SliderSmallChangeY);
        Set(LargeStep, ControlInfoPropertyNames.SliderLargeChangeX, ControlInfoPropertyNames.SliderLargeChangeY);

        // The dialog draws the bitmap for as long as it is open, so it is not disposed here.
        Set(environment.GetSourceBitmapBgra32(), ControlInfoPropertyNames.StaticImageUnderlay);

        void Set(object value, params ControlInfoPropertyNames[] names)
        {
            foreach (ControlInfoPropertyNames name in names) controls.SetPropertyControlValue(point.Id, name, value);
        }
    }
}
