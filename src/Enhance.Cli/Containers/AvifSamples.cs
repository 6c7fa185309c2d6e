namespace Enhance.Cli.Containers;

/// <summary>What libvips leaves undone in an AVIF's pixels. It expands a limited range only where it converts colour to RGB.</summary>
internal sealed record AvifSamples(bool IsLimitedGrey, bool IsLimitedAlpha, bool IsPremultiplied);
