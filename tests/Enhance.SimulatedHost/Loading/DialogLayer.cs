using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.SimulatedHost;

/// <summary>The layer over which a dialog opens, since a control may show it.</summary>
internal static class DialogLayer
{
    private static readonly Picture Layer = Picture.Scene(301, 203, level: 200);

    public static ControlInfo CreateControls(PropertyBasedBitmapEffect effect, PropertyCollection properties)
    {
        using var source = new GuardedSource(Layer, selection: null);
        var environment = new HostEnvironment(source.Buffer, selection: null, document: null);
        effect.Attach(environment);
        ControlInfo controls = effect.CreateControls(properties);
        bool showsLayer = controls.Controls.Any(shown => shown.Settings[ControlInfoPropertyNames.StaticImageUnderlay]?.Value is not null);
        return source.IsIntact && environment.OpenLocks == 0 && environment.IsSourceOpen == showsLayer
            ? controls
            : throw new HostFaultException("The dialog wrote to the layer, left it open for nothing, or closed it under a control.");
    }
}
