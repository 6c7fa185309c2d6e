namespace PaintDotNet.IndirectUI;

public enum ControlInfoPropertyNames
{
    DisplayName = 0,
    Description = 1,
    DecimalPlaces = 5,
    SliderSmallChange = 6,
    SliderSmallChangeX = 7,
    SliderSmallChangeY = 8,
    SliderLargeChange = 9,
    SliderLargeChangeX = 10,
    SliderLargeChangeY = 11,
    UpDownIncrement = 12,
    UpDownIncrementX = 13,
    UpDownIncrementY = 14,
    StaticImageUnderlay = 15,
    Footnote = 28,
    ControlColors = 31,
    WindowHelpContentType = 32,
    WindowHelpContent = 33,
}
