using PaintDotNet.PropertySystem;
using static PaintDotNet.IndirectUI.ControlInfoPropertyNames;

namespace PaintDotNet.IndirectUI;

/// <summary>The check box or slider of one property, with the settings that Paint.NET gives that kind of control, and their types.</summary>
internal sealed class PropertyControl(Property property)
{
    public Property Property => property;

    public PropertyCollection Settings { get; } =
        new([new HostProperty<string>(DisplayName, property.Name), new HostProperty<string>(Description, ""), .. SliderSettings(property)], []);

    private static Property[] SliderSettings(Property property) => property switch
    {
        Int32Property => Steps(1, 5),
        DoubleProperty => [new HostProperty<int>(DecimalPlaces, 2), .. Steps(1.0, 5.0)],
        _ => [],
    };

    private static Property[] Steps<T>(T small, T large) =>
        [new HostProperty<T>(UpDownIncrement, small), new HostProperty<T>(SliderSmallChange, small), new HostProperty<T>(SliderLargeChange, large)];
}
