namespace Enhance.Core;

/// <summary>The CIE x and y of a colour space's white and primaries, in the order of a PNG's cHRM chunk.</summary>
public readonly record struct Chromaticities(
    double WhiteX, double WhiteY, double RedX, double RedY, double GreenX, double GreenY, double BlueX, double BlueY);
