namespace PaintDotNet.IndirectUI;

public enum ControlInfoPropertyNames
{
    DisplayName = 0,
    Description = 1,
    DecimalPlaces = 5,
    SliderSmallChange = 6,
    SliderLargeChange = 9,
    UpDownIncrement = 12,
    WindowHelpContentType = 32,
    WindowHelpContent = 33,
}
