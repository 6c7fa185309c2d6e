using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>A file to read.</summary>
/// <param name="Path">As the user would write it.</param>
/// <param name="Name">Its path below the folder in which it was found, which an output or reference folder repeats.</param>
internal sealed record InputFile(string Path, string Name)
{
    private const int BufferSize = 1 << 16;

    public static FileStream Open(string path)
    {
        if (Directory.Exists(path)) throw new UserException("it is a folder, not an image");

        // Asked first because a pipe also has no length, and opening one would wait for ever.
        if (new FileInfo(RealPath.Of(path)).Length == 0) throw new UserException("the file is empty");
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, BufferSize);
    }

    /// <summary>The format by content; null if it is none of ours, or the file cannot be read.</summary>
    public static ImageFormat? Sniff(string path)
    {
        try
        {
            using FileStream file = Open(path);
            return ImageFormat.FromContent(file);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or UserException)
        {
            return null;
        }
    }
}
