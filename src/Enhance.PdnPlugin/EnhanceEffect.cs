using System.Drawing;
using Enhance.Core;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.PdnPlugin;

/// <summary>Puts one method of the core under Effects > Enhance.</summary>
public abstract class EnhanceEffect : PropertyBasedBitmapEffect
{
    private readonly Method method;
    private EffectSession? session;

    private protected EnhanceEffect(Method method)
        : base(Words.Say(method.Name), LoadIcon(method)!, "Enhance", BitmapEffectOptionsFactory.Create() with { IsConfigurable = true }) =>
        this.method = method;

    protected sealed override PropertyCollection OnCreatePropertyCollection() => DialogProperties.Create(method);

    protected sealed override ControlInfo OnCreateConfigUI(PropertyCollection props)
    {
        ControlInfo controls = DialogControls.Create(method, props);
        if (method.Point is { } point) PointPicker.Configure(controls, point, Environment);
        return controls;
    }

    protected sealed override void OnCustomizeConfigUIWindowProperties(PropertyCollection props)
    {
        DialogControls.AddHelp(method, props);
        base.OnCustomizeConfigUIWindowProperties(props);
    }

    protected sealed override void OnInitializeRenderInfo(IBitmapEffectRenderInfo renderInfo)
    {
        // The kernels read a margin round each tile, which would be most of the work in a thin strip.
        renderInfo.Schedule = BitmapEffectRenderingSchedule.SquareTiles;
        renderInfo.Flags |= BitmapEffectRenderingFlags.UninitializedOutputBuffer;
        session?.Dispose();
        session = new EffectSession(method, Environment);
        base.OnInitializeRenderInfo(renderInfo);
    }

    protected sealed override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        try
        {
            session!.Change(DialogProperties.ReadSettings(method, newToken), CancellationToken);
        }
        catch (OperationCanceledException)
        {
            // Paint.NET accepts this exception from OnRender, but is not known to accept it from here.
        }

        base.OnSetToken(newToken);
    }

    protected sealed override void OnRender(IBitmapEffectOutput output)
    {
        using IBitmapLock<ColorBgra32> tile = output.LockBgra32();
        session!.Render(output.Bounds.ToPixelRect(), tile.AsView(), CancellationToken);
    }

    protected sealed override void OnDispose(bool disposing)
    {
        if (disposing)
        {
            session?.Dispose();
            session = null;
        }

        base.OnDispose(disposing);
    }

    /// <summary>System.Drawing works only on Windows. Paint.NET takes null for no icon, though its constructor is not annotated so.</summary>
    private static Bitmap? LoadIcon(Method method) => OperatingSystem.IsWindowsVersionAtLeast(6, 1) ? new Bitmap(typeof(EnhanceEffect), $"{method.Id}.png") : null;
}
