namespace Enhance.Cli.Files;

/// <summary>Pairs each measured image with its reference: one file for all, or its namesake in a folder.</summary>
internal sealed class References
{
    private readonly string path;
    private readonly bool isFolder;

    public References(string path)
    {
        if (!Path.Exists(path)) throw new UserException($"the reference {path} does not exist");
        (this.path, isFolder) = (path, Directory.Exists(path));
    }

    /// <summary>The same name is preferred; failing that the extension may differ, as when JPEGs were enhanced to PNGs.</summary>
    public string For(InputFile image)
    {
        if (!isFolder) return path;
        string namesake = Path.Join(path, image.Name), folder = Path.GetDirectoryName(namesake)!, stem = Path.GetFileNameWithoutExtension(image.Name);
        if (File.Exists(namesake)) return namesake;

        string[] others = Directory.Exists(folder)
            ? [.. Directory.GetFiles(folder).Where(file => Imaging.ImageFormat.FromExtension(file) is not null && Path.GetFileNameWithoutExtension(file).Equals(stem, StringComparison.OrdinalIgnoreCase)).Order(StringComparer.Ordinal)]
            : [];
        return others switch
        {
            [string only] => only,
            [] => throw new UserException($"there is no reference of that name in {path}"),
            _ => throw new UserException($"its reference could be {string.Join(" or ", others)}"),
        };
    }
}
