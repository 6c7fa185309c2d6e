namespace Enhance.Quality;

/// <summary>What Auto Enhance is meant to reach at its defaults.</summary>
internal static class Targets
{
    public static readonly Dictionary<string, double> Psnr = new() { ["dark"] = 20.7, ["bright"] = 22, ["mixed"] = 19.5, ["normal"] = 34 };
}
