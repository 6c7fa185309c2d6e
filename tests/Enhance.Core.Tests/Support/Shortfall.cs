namespace Enhance.Core.Tests;

internal static class Shortfall
{
    /// <summary>The reason for skipping a check that the model fails. The check itself stays as it should be.</summary>
    public const string OfTheModel = "Not reached: see the known weaknesses in docs/model.md.";
}
