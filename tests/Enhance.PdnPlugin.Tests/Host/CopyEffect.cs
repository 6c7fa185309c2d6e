using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.PropertySystem;
using PaintDotNet.Rendering;

[assembly: PluginSupportInfo(typeof(Enhance.PdnPlugin.Tests.CopyEffect.Info))]

namespace Enhance.PdnPlugin.Tests;

/// <summary>The simplest correct effect: it adds its one setting to the source. Each faulty effect spoils one part of it.</summary>
internal unsafe class CopyEffect() : PropertyBasedBitmapEffect("Copy", null!, null, BitmapEffectOptionsFactory.Create())
{
    protected IEffectInputBitmap<ColorBgra32> Source { get; private set; } = null!;

    protected uint Offset { get; set; }

    protected static ref uint At(RegionPtr<ColorBgra32> region, int x, int y) => ref ((uint*)((byte*)region.Ptr + y * region.Stride))[x];

    protected IBitmapLock<ColorBgra32> LockSource() => Source.Lock(new RectInt32(0, 0, Source.Size.Width, Source.Size.Height));

    protected override PropertyCollection OnCreatePropertyCollection() => new([new Int32Property("offset", 0, 0, 10)], []);

    protected override void OnInitializeRenderInfo(IBitmapEffectRenderInfo renderInfo) => Source = Environment.GetSourceBitmapBgra32();

    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken) => Offset = (uint)(int)newToken!.GetProperty("offset")!.Value!;

    protected override void OnRender(IBitmapEffectOutput output)
    {
        using IBitmapLock<ColorBgra32> source = LockSource(), tile = output.LockBgra32();
        Draw(source.AsRegionPtr(), output.Bounds, tile.AsRegionPtr());
    }

    protected virtual void Draw(RegionPtr<ColorBgra32> source, RectInt32 bounds, RegionPtr<ColorBgra32> tile)
    {
        for (int y = 0; y < tile.Height; y++)
        {
            for (int x = 0; x < tile.Width; x++) At(tile, x, y) = At(source, bounds.X + x, bounds.Y + y) + Offset;
        }
    }

    internal sealed record Info : IPluginSupportInfo
    {
        public string DisplayName => "Test effects";

        public string Author => "The tests";

        public string? Copyright => null;

        public Version Version => new(1, 0);

        public Uri? WebsiteUri => null;
    }
}
