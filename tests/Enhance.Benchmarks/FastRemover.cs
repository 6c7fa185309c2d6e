namespace Enhance.Benchmarks;

internal static class FastRemover
{
    /// <summary>The defaults with the fast remover, beside which an effect's own time still shows.</summary>
    public static Settings Fast(this Method method) => method.Whole().With("fast-noise-reduction", true);

    /// <summary>The defaults, with any area covering the whole picture.</summary>
    public static Settings Whole(this Method method) =>
        method == Methods.Area ? method.Defaults.With("size", 200).With("tolerance", 100) : method.Defaults;
}
