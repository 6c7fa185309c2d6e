namespace PaintDotNet.Effects;

public interface IBitmapEffectRenderInfo
{
    BitmapEffectRenderingFlags Flags { get; set; }

    BitmapEffectRenderingSchedule Schedule { get; set; }
}

[Flags]
public enum BitmapEffectRenderingFlags : ulong
{
    None = 0,
    UninitializedOutputBuffer = 16,
}

public enum BitmapEffectRenderingSchedule : long
{
    None = 0,
    HorizontalStrips = 1,
    SquareTiles = 2,
}
