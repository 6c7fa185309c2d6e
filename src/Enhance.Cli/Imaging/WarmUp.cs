namespace Enhance.Cli.Imaging;

/// <summary>
/// The effects' vector kernels cannot be precompiled. Decoding uses one core, so another compiles them by enhancing a tiny picture.
/// A failure here is left for the real step to meet and report.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    /// <summary>Large enough to be sampled and to have blocks away from the border, which both run other code.</summary>
    private const int Side = 400;

    private readonly Task rehearsal;

    private WarmUp(Action rehearse) => rehearsal = Task.Factory.StartNew(rehearse, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static WarmUp Effect(Settings settings) => new(() =>
    {
        using BgraImage noise = DarkNoise();
        using Analysis analysis = settings.Method.CreateAnalysis();
        var result = new Picture(noise, 3, analysis.CreateRenderer(noise.View, settings, null, CancellationToken.None));
        new PhotoWriter(new(), PhotoWriter.DefaultQuality, false, [], CancellationToken.None).Write(result, ImageFormat.Jpeg, Stream.Null);
    });

    /// <summary>Waits, so that the process does not end while a thread is inside libvips.</summary>
    public void Dispose() => Task.WaitAny(rehearsal);

    private static BgraImage DarkNoise()
    {
        var noise = new BgraImage(Side, Side);
        byte[] levels = new byte[2 * noise.View.Row(0).Length];
        for (int i = 0; i < levels.Length; i++) levels[i] = (byte)Random.Shared.Next(10, 30);

        // Rows that were alike would be taken for stripes, and the noise remover left out.
        for (int y = 0; y < Side; y++) levels.AsSpan(Random.Shared.Next(levels.Length / 2), levels.Length / 2).CopyTo(noise.View.Row(y));
        return noise;
    }
}
