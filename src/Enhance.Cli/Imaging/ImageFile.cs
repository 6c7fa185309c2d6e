namespace Enhance.Cli.Imaging;

internal static class ImageFile
{
    private const int BufferSize = 1 << 16;

    public static FileStream Open(string path)
    {
        if (Directory.Exists(path)) throw new UserException("it is a folder, not an image");

        // Asked first because a pipe also has no length, and opening one would wait for ever.
        if (new FileInfo(RealPath.Of(path)).Length == 0) throw new UserException("the file is empty");
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, BufferSize);
    }
}
