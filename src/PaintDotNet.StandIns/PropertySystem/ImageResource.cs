using System.Drawing;

namespace PaintDotNet;

public abstract class ImageResource
{
    private ImageResource(Image image) => Reference = image;

    public Image Reference { get; }

    public static ImageResource FromImage(Image image) => new Loaded(image);

    private sealed class Loaded(Image image) : ImageResource(image);
}
