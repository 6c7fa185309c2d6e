using PaintDotNet.PropertySystem;
using static PaintDotNet.IndirectUI.ControlInfoPropertyNames;

namespace PaintDotNet.IndirectUI;

/// <summary>The control of one property, with the settings that Paint.NET gives that kind of control, and their types.</summary>
public sealed class PropertyControlInfo : ControlInfo
{
    private PropertyControlInfo(Property property)
    {
        Property = property;
        Settings = new([new HostProperty<string>(DisplayName, property.Name), new HostProperty<string>(Description, ""), .. SettingsOfItsKind(property)], []);
    }

    internal Property Property { get; }

    internal PropertyCollection Settings { get; }

    internal override IEnumerable<PropertyControlInfo> Controls => [this];

    public static PropertyControlInfo CreateFor(Property property) => new(property);

    private static Property[] SettingsOfItsKind(Property property) => property switch
    {
        BooleanProperty => [new HostProperty<string>(Footnote, "")],
        Int32Property => Slider(1, 5),
        DoubleProperty => [new HostProperty<int>(DecimalPlaces, 2), .. Slider(1.0, 5.0)],
        DoubleVectorProperty =>
        [
            new HostProperty<int>(DecimalPlaces, 2), new HostProperty<object>(StaticImageUnderlay, null!),
            .. new[] { UpDownIncrementX, UpDownIncrementY, SliderSmallChangeX, SliderSmallChangeY, SliderLargeChangeX, SliderLargeChangeY }
                .Select(step => new HostProperty<double>(step, 1)),
        ],
        _ => [],
    };

    private static Property[] Slider<T>(T small, T large) =>
    [
        new HostProperty<T>(UpDownIncrement, small), new HostProperty<T>(SliderSmallChange, small), new HostProperty<T>(SliderLargeChange, large),
        new HostProperty<ColorBgra[]>(ControlColors, []),
    ];
}
