using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Sets up libvips once, and reads its messages.</summary>
internal static class Libvips
{
    private static readonly Lazy<bool> Ready = new(Configure);

    public static void Start()
    {
        if (!Ready.Value) throw new UserException($"the image library libvips could not be loaded: {ModuleInitializer.Exception?.Message}");
    }

    /// <summary>Empties the message buffer that all threads share. NetVips exposes it only through this constructor.</summary>
    public static string TakeMessages() => new VipsException("").Message.Trim();

    /// <summary>The first thing that a codec said, without the name of the function that said it.</summary>
    public static string Cause(string messages)
    {
        string[] lines = messages.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string line = lines.FirstOrDefault(line => !line.StartsWith("unable to ", StringComparison.Ordinal)) ?? "no reason given";
        return line.Split(": ", 2)[^1];
    }

    private static bool Configure()
    {
        if (!ModuleInitializer.VipsInitialized) return false;

        // No operation is ever repeated, so a cache would only keep finished photos in memory.
        Cache.Max = 0;

        // Codecs are serial, and the cores are kept busy with other strips and files; more workers would only add buffers.
        NetVips.NetVips.Concurrency = 1;
        Operation.Block("VipsForeignLoad", true);
        foreach (string decoder in (string[])["Png", "Jpeg", "Webp", "Tiff", "Heif"]) Operation.Block($"VipsForeignLoad{decoder}", false);

        // Its warnings name no file, and those that matter are reported as errors by the decoder.
        Log.SetLogHandler("VIPS", Enums.LogLevelFlags.Warning, (_, _, _) => { });
        return true;
    }
}
