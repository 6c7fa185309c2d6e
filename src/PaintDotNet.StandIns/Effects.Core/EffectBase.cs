using System.Drawing;
using PaintDotNet.ComponentModel;

namespace PaintDotNet.Effects;

public abstract class EffectBase : RefTrackedObject
{
    private protected EffectBase(string name, Image? image, string? submenuName, EffectOptionsBase options) => Menu = (name, image, submenuName, options.IsConfigurable);

    internal (string Name, Image? Icon, string? Submenu, bool IsConfigurable) Menu { get; }

    internal CancellationToken RoundCancellation { get; set; }

    protected CancellationToken CancellationToken => RoundCancellation;

    protected sealed override void Dispose(bool disposing)
    {
        OnDispose(disposing);
        base.Dispose(disposing);
    }

    protected virtual void OnDispose(bool disposing)
    {
    }
}
