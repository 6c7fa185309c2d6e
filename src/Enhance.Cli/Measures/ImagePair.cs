namespace Enhance.Cli.Measures;

internal static class ImagePair
{
    public static void RequireSameSize(BgraView image, BgraView reference)
    {
        if (image.Bounds != reference.Bounds)
            throw new UserException($"it is {image.Width}x{image.Height}, but its reference is {reference.Width}x{reference.Height}");
    }
}
