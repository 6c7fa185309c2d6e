using System.Drawing;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace PaintDotNet.Effects;

public abstract class PropertyBasedBitmapEffect : BitmapEffect<PropertyBasedEffectConfigToken>
{
    protected PropertyBasedBitmapEffect(string name, Image image, string? submenuName, BitmapEffectOptions options)
        : base(name, image, submenuName, options)
    {
    }

    public static ControlInfo CreateDefaultConfigUI(IEnumerable<Property> props) => new DefaultPanel(props);

    internal PropertyCollection CreateProperties() => OnCreatePropertyCollection();

    internal ControlInfo CreateControls(PropertyCollection props) => OnCreateConfigUI(props);

    internal PropertyCollection CreateWindowProperties()
    {
        Property[] settings =
        [
            new HostProperty<WindowHelpContentType>(ControlInfoPropertyNames.WindowHelpContentType, WindowHelpContentType.None),
            new HostProperty<string>(ControlInfoPropertyNames.WindowHelpContent, ""),
        ];
        var window = new PropertyCollection(settings, []);
        OnCustomizeConfigUIWindowProperties(window);
        return window;
    }

    protected abstract PropertyCollection OnCreatePropertyCollection();

    protected virtual ControlInfo OnCreateConfigUI(PropertyCollection props) => CreateDefaultConfigUI(props);

    protected virtual void OnCustomizeConfigUIWindowProperties(PropertyCollection props)
    {
    }
}
