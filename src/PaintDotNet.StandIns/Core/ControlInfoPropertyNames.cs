namespace PaintDotNet.IndirectUI;

public enum ControlInfoPropertyNames
{
    DisplayName = 0,
    Description = 1,
    DecimalPlaces = 5,
    SliderSmallChange = 6,
    SliderLargeChange = 9,
    UpDownIncrement = 12,
    Footnote = 28,
    ControlColors = 31,
    WindowHelpContentType = 32,
    WindowHelpContent = 33,
}
