using System.IO.Compression;

namespace Enhance.PluginInstaller.Files;

/// <summary>The files of the plugin folder, by name.</summary>
internal sealed record Payload(IReadOnlyDictionary<string, byte[]> Files)
{
    /// <summary>Replacing the plugin with this removes it.</summary>
    public static Payload Nothing { get; } = new(new Dictionary<string, byte[]>());

    public static Payload Embedded() => FromZip(typeof(Payload).Assembly.GetManifestResourceStream("plugin.zip") ?? throw Failures.NoPayload());

    public static Payload FromZip(Stream stream)
    {
        using var zip = new ZipArchive(stream);
        return new Payload(zip.Entries.Where(entry => entry.Name != "").ToDictionary(entry => entry.Name, Read, Paths.Comparer));
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        using Stream stream = entry.Open();
        byte[] content = new byte[entry.Length];
        stream.ReadExactly(content);
        return content;
    }
}
