namespace Enhance.Cli.Imaging;

/// <summary>A decoded file: upright pixels, and what is needed to write them as the same kind of image.</summary>
internal sealed class Photo(FileHeader header, BgraImage pixels, int bands) : IDisposable
{
    public FileHeader Header => header;

    public BgraImage Pixels { get; private set; } = pixels;

    /// <summary>The file's own channels: grey or RGB, with or without alpha.</summary>
    public int Bands => bands;

    public void RoundPixelsToEightBits()
    {
        if (Pixels.View.Depth == BitDepth.Eight) return;
        using BgraImage deep = Pixels;
        Pixels = new BgraImage(deep.Width, deep.Height, BitDepth.Eight, header.Encoding);
        deep.View.CopyTo(Pixels.View);
    }

    public void Dispose() => Pixels.Dispose();
}
