namespace Enhance.Benchmarks;

internal static class FastRemover
{
    /// <summary>The defaults with the fast remover, beside which an effect's own time still shows.</summary>
    public static Settings Fast(this Method method) => method.Defaults.With("fast-noise-reduction", true);
}
