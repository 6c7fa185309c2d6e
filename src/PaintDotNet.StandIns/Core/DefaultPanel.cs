using PaintDotNet.PropertySystem;

namespace PaintDotNet.IndirectUI;

internal sealed class DefaultPanel : ControlInfo
{
    public DefaultPanel(IEnumerable<Property> properties) => Children.AddRange(properties.Select(PropertyControlInfo.CreateFor));
}
