using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin.Tests;

internal sealed class UsesTheEnvironmentTooSoon : CopyEffect
{
    public UsesTheEnvironmentTooSoon() => Environment.GetSourceBitmapBgra32();
}

internal sealed class CannotBeDisposedUnused : CopyEffect
{
    protected override void OnDispose(bool disposing) => Source.Dispose();
}

internal sealed class LeavesSeams : CopyEffect
{
    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        base.Draw(source, bounds, tile);
        At(tile, 0, 0) ^= 1;
    }
}

internal sealed class KeepsItsFirstToken : CopyEffect
{
    private bool hasToken;

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        if (!hasToken) base.OnSetToken(newToken);
        hasToken = true;
    }
}

internal sealed class KeepsItsFirstCancellation : CopyEffect
{
    private CancellationToken? kept;

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        kept ??= CancellationToken;
        base.OnSetToken(newToken);
    }

    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        kept!.Value.ThrowIfCancellationRequested();
        base.Draw(source, bounds, tile);
    }
}

internal sealed class ThrowsFromACancelledAnalysis : CopyEffect
{
    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        LockSource().Dispose();
        CancellationToken.ThrowIfCancellationRequested();
        base.OnSetToken(newToken);
    }
}

internal sealed class CachesACancelledAnalysis : CopyEffect
{
    private uint? analysed;

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        base.OnSetToken(newToken);
        LockSource().Dispose();
        Offset += analysed ??= CancellationToken.IsCancellationRequested ? 0u : 1u;
    }
}

internal sealed class StaysCancelledAfterARender : CopyEffect
{
    private bool stopped;

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        base.OnSetToken(newToken);
        if (stopped) Offset++;
    }

    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        base.Draw(source, bounds, tile);
        if (bounds.Width == 32 && CancellationToken.IsCancellationRequested) stopped = true;
    }
}

/// <typeparam name="TCopy">Gives each instantiation its own statics, as a second load of a plugin does.</typeparam>
internal sealed class KeepsImageDataInAStatic<TCopy> : CopyEffect
{
    private static uint? analysed;

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        base.OnSetToken(newToken);
        using IBitmapLock<ColorBgra32> pixels = LockSource();
        Offset += analysed ??= At(pixels.AsRegionPtr(), 100, 100) & 255;
    }
}
