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
        return source.IsIntact && environment is { OpenLocks: 0, IsSourceOpen: false }
            ? controls
            : throw new HostFaultException("The dialog wrote to the layer, or left it open.");
    }
}
