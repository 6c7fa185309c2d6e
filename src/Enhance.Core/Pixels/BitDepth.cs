namespace Enhance.Core;

/// <summary>The size of one channel of a pixel. The channels are always blue, green, red and straight alpha.</summary>
public enum BitDepth
{
    /// <summary>A byte for each channel.</summary>
    Eight = 8,

    /// <summary>An unsigned 16-bit number for each channel, in the machine's byte order.</summary>
    Sixteen = 16,
}
