using System.Drawing;
using System.Runtime.Versioning;
using Enhance.Core;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin;

/// <summary>The control for a point on the picture. Paint.NET lays its thumbnail out from -1 to 1, where the core counts percent.</summary>
internal static class PointPicker
{
    private const int DecimalPlaces = 3, ThumbnailSide = 256, SamplesPerSide = 3;
    private const double HalfPercent = 50, FineStep = 0.002, SmallStep = 0.01, LargeStep = 0.1;

    public static Property CreateProperty(PicturePoint point, bool greyed) => new DoubleVectorProperty(
        point.Id, new Vector2Double(point.X.Default / HalfPercent - 1, point.Y.Default / HalfPercent - 1),
        new Vector2Double(-1, -1), new Vector2Double(1, 1), greyed);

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

        // System.Drawing works only on Windows.
        if (OperatingSystem.IsWindowsVersionAtLeast(6, 1))
            Set(ImageResource.FromImage(Thumbnail(environment)), ControlInfoPropertyNames.StaticImageUnderlay);

        void Set(object value, params ControlInfoPropertyNames[] names)
        {
            foreach (ControlInfoPropertyNames name in names) controls.SetPropertyControlValue(point.Id, name, value);
        }
    }

    [SupportedOSPlatform("windows6.1")]
    private static Bitmap Thumbnail(IBitmapEffectEnvironment environment)
    {
        using IEffectInputBitmap<ColorBgra32> source = environment.GetSourceBitmapBgra32();
        using IBitmapLock<ColorBgra32> pixels = source.LockWhole();
        BgraView layer = pixels.AsView();
        double scale = (double)ThumbnailSide / Math.Max(layer.Width, layer.Height);
        (int width, int height) = (Math.Max((int)(layer.Width * scale), 1), Math.Max((int)(layer.Height * scale), 1));
        var thumbnail = new Bitmap(width, height);
        for (int i = 0; i < width * height; i++) thumbnail.SetPixel(i % width, i / width, Mean(layer, i % width, i / width, width, height));
        return thumbnail;
    }

    /// <summary>Of a few pixels in one cell, so that the dialog opens as quickly on any size of photo.</summary>
    private static Color Mean(BgraView layer, int column, int row, int columns, int rows)
    {
        const int samples = SamplesPerSide * SamplesPerSide;
        int blue = 0, green = 0, red = 0, alpha = 0;
        for (int i = 0; i < samples; i++)
        {
            int x = Place(column, i % SamplesPerSide, columns, layer.Width), y = Place(row, i / SamplesPerSide, rows, layer.Height);
            Span<byte> pixel = layer.Row(y)[(x * BgraView.BytesPerPixel)..];
            int weight = pixel[3];
            (blue, green, red, alpha) = (blue + pixel[0] * weight, green + pixel[1] * weight, red + pixel[2] * weight, alpha + weight);
        }

        return alpha == 0 ? Color.Transparent : Color.FromArgb(alpha / samples, red / alpha, green / alpha, blue / alpha);

        static int Place(int cell, int sample, int cells, int length) => (int)((cell + (sample + 0.5) / SamplesPerSide) / cells * length);
    }
}
