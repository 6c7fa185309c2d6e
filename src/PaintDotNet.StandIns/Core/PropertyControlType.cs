namespace PaintDotNet.IndirectUI;

public enum PropertyControlType
{
    PanAndSlider = 2,
}
