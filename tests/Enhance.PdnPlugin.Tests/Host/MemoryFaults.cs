using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin.Tests;

internal sealed class WritesToTheSource : CopyEffect
{
    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        base.Draw(source, bounds, tile);
        At(source, 0, 0) = 0x12345678;
    }
}

internal sealed unsafe class WritesToTheMask : CopyEffect
{
    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        using IBitmapLock<ColorAlpha8> mask = Environment.Selection.MaskBitmap.Lock(new RectInt32(0, 0, 1, 1));
        *(byte*)mask.AsRegionPtr().Ptr = 7;
        base.OnSetToken(newToken);
    }
}

internal sealed class WritesRightOfTheTile : CopyEffect
{
    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        base.Draw(source, bounds, tile);
        At(tile, tile.Width, 0) = 0;
    }
}

internal sealed class WritesAboveTheTile : CopyEffect
{
    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        base.Draw(source, bounds, tile);
        At(tile, 0, -1) = 0;
    }
}

internal sealed class SkipsAPixel : CopyEffect
{
    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        uint before = At(tile, tile.Width - 1, tile.Height - 1);
        base.Draw(source, bounds, tile);
        At(tile, tile.Width - 1, tile.Height - 1) = before;
    }
}

internal sealed unsafe class IgnoresTheSourceStride : CopyEffect
{
    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile) =>
        base.Draw(new RegionPtr<ColorBgra32>(source.Ptr, source.Width, source.Height, source.Width * 4), bounds, tile);
}

internal sealed class LeavesTheSourceLocked : CopyEffect
{
    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        LockSource();
        base.OnSetToken(newToken);
    }
}

internal sealed class LeavesTheTileLocked : CopyEffect
{
    protected override void OnRender(IBitmapEffectOutput output)
    {
        output.LockBgra32();
        base.OnRender(output);
    }
}

internal sealed class KeepsAPointer : CopyEffect
{
    private RegionPtr<ColorBgra32> kept;

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        using IBitmapLock<ColorBgra32> pixels = LockSource();
        kept = pixels.AsRegionPtr();
        base.OnSetToken(newToken);
    }

    protected override void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile) => base.Draw(kept, bounds, tile);
}
