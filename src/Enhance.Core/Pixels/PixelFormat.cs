namespace Enhance.Core.Pixels;

/// <summary>Enough of a view's format to notice that a caller changed its depth or left out its encoding.</summary>
internal readonly record struct PixelFormat(BitDepth Depth, bool IsSrgb);
