namespace Enhance.Core.Tests;

internal static class Categories
{
    public const string Name = "Category";

    /// <summary>Rerun by .ci/checks/vectors.sh on other runtimes and vector widths.</summary>
    public const string Kernel = "Kernel";

    /// <summary>The few that it reruns with software vectors too, which are some fifty times slower.</summary>
    public const string Software = "Software";
}
