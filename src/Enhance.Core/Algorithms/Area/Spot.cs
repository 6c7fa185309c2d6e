using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Area;

/// <summary>The circle that the user has put on the picture, in pixels.</summary>
internal readonly record struct Spot(PixelRect Image, Vector2 Centre, float Radius)
{
    /// <summary>The colour is taken within this share of the long side, or of the radius: more than an eye, less than a cheek.</summary>
    private const float SampledOfSide = 0.012f, SampledOfRadius = 0.15f;

    /// <summary>In pixels, enough to even out noise.</summary>
    private const int LeastSampled = 3;

    private const int SampledCells = 8;

    public Spot(PixelRect image, Settings settings)
        : this(
            image, new Vector2(settings[AreaMethod.X] * image.Width, settings[AreaMethod.Y] * image.Height) / 100,
            settings[AreaMethod.Size] / 100 * Math.Max(image.Width, image.Height))
    {
    }

    public PixelRect Bounds => Within(Radius);

    public int LongSide => Math.Max(Image.Width, Image.Height);

    /// <summary>The median of each channel round the point, selected or not; null if the point is on transparency.</summary>
    public Vector4? ColourIn(Scene scene)
    {
        Scene whole = scene.Unselected;
        if (!whole.HasWeight(Within(0))) return null;
        var around = new Thumbnail(whole, Within(Math.Min(Math.Max(SampledOfSide * LongSide, LeastSampled), SampledOfRadius * Radius)));
        Vector4[] cells = Array.FindAll(around.Square(SampledCells), cell => cell.W > 0);
        float Median(int channel)
        {
            float[] values = Array.ConvertAll(cells, cell => cell[channel]);
            Array.Sort(values);
            return (values[values.Length / 2] + values[(values.Length - 1) / 2]) / 2;
        }

        return new Vector4(Median(0), Median(1), Median(2), 1);
    }

    private PixelRect Within(float distance) =>
        new PixelRect(Math.Min((int)Centre.X, Image.Width - 1), Math.Min((int)Centre.Y, Image.Height - 1), 1, 1)
            .Inflate((int)MathF.Ceiling(distance)).Intersect(Image);
}
