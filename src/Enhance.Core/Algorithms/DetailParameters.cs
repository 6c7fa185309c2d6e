namespace Enhance.Core.Algorithms;

/// <summary>Controls of a pixel's surroundings, which differ between methods only in their numbers.</summary>
internal static class DetailParameters
{
    public static Parameter Radius(int largest, int initial) => Parameter.Whole(
        "radius", "Detail radius", "How many pixels around each pixel count as its surroundings.",
        (1, largest), initial, ParameterTab.Advanced, description: "How far, in pixels, the sharpening reaches.");

    public static Parameter Sigma(double largest, double initial) => Parameter.Number(
        "sigma", "Detail size (sigma)", "How far within that radius neighbors still count. Raise both to bring out coarser detail.",
        (0.3, largest), step: 0.1, initial, ParameterTab.Advanced, description: "Raise it with the radius for coarser detail.");

    public static Parameter EdgeThreshold(double initial) => Parameter.Number(
        "sigma-range", "Edge threshold (range sigma)", "Steps in brightness larger than this are edges and get no rim. Higher values sharpen more.",
        (0.01, 0.5), step: 0.01, initial, ParameterTab.Advanced, description: "Higher values sharpen more, but may leave rims.");
}
