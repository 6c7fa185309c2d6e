using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>
/// Loading libvips and compiling code are a third of the time that one photo takes. Parsing and decoding use one core,
/// so another rehearses the later steps on a tiny picture. A failure here is left for the real step to meet and report.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private const int Side = 64;

    private readonly Task rehearsal;

    private WarmUp(Action rehearse) => rehearsal = Task.Factory.StartNew(rehearse, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static WarmUp Library() => new(() =>
    {
        Libvips.Start();
        Image.Black(Side, Side).Dispose();
    });

    public static WarmUp Effect(Settings settings) => new(() =>
    {
        using var photo = new Photo(DarkNoise(), default);
        Enhancer.Apply(photo, settings, CancellationToken.None);
        new PhotoWriter(photo.Metadata, PhotoWriter.DefaultQuality, false, [], CancellationToken.None).Write(photo.Result, ImageFormat.Jpeg, Stream.Null);
    });

    /// <summary>Waits, so that the process does not end while a thread is inside libvips.</summary>
    public void Dispose() => Task.WaitAny(rehearsal);

    private static Raster DarkNoise()
    {
        var raster = new Raster(Side, Side, 3);
        using var noise = new BgraImage(Side, Side);
        for (int y = 0; y < Side; y++)
        {
            Span<byte> row = noise.View.Row(y);
            for (int i = 0; i < row.Length; i++) row[i] = (byte)Random.Shared.Next(10, 30);
        }

        raster.Set(0, 0, noise.View);
        return raster;
    }
}
