namespace Enhance.PluginInstaller;

/// <summary>Compares names as Windows does, whatever their case.</summary>
internal static class Paths
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public static bool Same(string? first, string? second) => first is not null && second is not null && Comparer.Equals(Full(first), Full(second));

    public static bool IsNamed(string path, string name) => Comparer.Equals(Path.GetFileName(path), name);

    public static string Parent(string path) => Path.GetDirectoryName(path) ?? path;
}
