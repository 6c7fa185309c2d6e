namespace Enhance.Core.Algorithms;

/// <summary>The surroundings of PNAE and NNAE, which differ only in their ranges.</summary>
internal static class DetailParameters
{
    public static Parameter Radius(int largest, int initial) => Parameter.Whole(
        "radius", "Detail radius", "How many pixels around each pixel count as its surroundings.", (1, largest), initial);

    public static Parameter Sigma(double largest, double initial) => Parameter.Number(
        "sigma", "Detail size (sigma)", "How far within that radius neighbours still count. Raise both to bring out coarser detail.",
        (0.3, largest), step: 0.1, initial);
}
