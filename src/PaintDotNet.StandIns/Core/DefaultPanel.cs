using PaintDotNet.PropertySystem;

namespace PaintDotNet.IndirectUI;

internal sealed class DefaultPanel(IEnumerable<Property> properties) : ControlInfo
{
    internal override IReadOnlyList<PropertyControl> Controls { get; } = [.. properties.Select(property => new PropertyControl(property))];
}
