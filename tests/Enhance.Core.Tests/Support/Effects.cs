namespace Enhance.Core.Tests;

/// <summary>Looks up methods by the ids that theories receive.</summary>
internal static class Effects
{
    public static Method Get(string id) => Methods.Find(id) ?? throw new ArgumentException($"There is no method '{id}'.", nameof(id));

    /// <summary>An area covers the whole picture, so that what holds for every effect is tried on all of it.</summary>
    public static Settings Defaults(string id) =>
        id == "area" ? Get(id).Defaults.With("size", 200).With("tolerance", 100) : Get(id).Defaults;

    public static Settings Defaults(string id, bool fast) => Defaults(id).With("fast-noise-reduction", fast);

    public static Settings Paper(string id) => Get(id).PaperPreset!;

    public static bool Has(this Method method, string parameter) => method.Parameters.Any(candidate => candidate.Id == parameter);

    public static bool Brightens(this Method method) => method.Id is not ("cast" or "haze" or "denoise" or "area");

    /// <summary>Settings that clean a dark photo. Where an effect does not brighten, the fast remover must be asked to clean.</summary>
    public static Settings Cleaning(string id, bool fast = false) =>
        Defaults(id, fast).With("noise-reduction", fast && !Get(id).Brightens() ? 200 : 100);

    public static Parameter Parameter(this Method method, string id) => method.Parameters.Single(candidate => candidate.Id == id);

    public static Settings WithoutDenoising(this Settings settings) => settings.With("noise-reduction", 0);
}
