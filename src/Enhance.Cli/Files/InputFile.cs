using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>A file to read.</summary>
/// <param name="Path">As the user would write it.</param>
/// <param name="Name">Its path below the folder in which it was found, which an output or reference folder repeats.</param>
internal sealed record InputFile(string Path, string Name)
{
    /// <summary>The format by content; null if it is none of ours, or the file cannot be read.</summary>
    public static ImageFormat? Sniff(string path) => Sniff(path, ImageFormat.FromContent);

    public static T? Sniff<T>(string path, Func<Stream, T?> recognise)
        where T : class
    {
        try
        {
            using FileStream file = ImageFile.Open(path);
            return recognise(file);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or UserException)
        {
            return null;
        }
    }
}
