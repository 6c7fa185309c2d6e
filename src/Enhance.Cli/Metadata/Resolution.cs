namespace Enhance.Cli.Metadata;

/// <summary>The values are JFIF's. TIFF's are one more.</summary>
internal enum ResolutionUnit
{
    /// <summary>Only the shape of the pixels is stated.</summary>
    None,
    Inch,
    Centimetre,
}

/// <summary>Pixels per unit, across and down.</summary>
internal sealed record Resolution(double X, double Y, ResolutionUnit Unit)
{
    /// <summary>Null if the numbers state nothing.</summary>
    public static Resolution? Of(double x, double y, ResolutionUnit unit) =>
        x is > 0 and < 1e6 && y is > 0 and < 1e6 && unit is >= ResolutionUnit.None and <= ResolutionUnit.Centimetre && (unit != ResolutionUnit.None || x != y) ? new(x, y, unit) : null;

    public static Resolution? Of(TiffDirectory directory) =>
        (directory.Fields.GetValueOrDefault(TiffTag.XResolution)?.Ratios, directory.Fields.GetValueOrDefault(TiffTag.YResolution)?.Ratios) is ([double x, ..], [double y, ..])
            ? Of(x, y, (ResolutionUnit)((directory.Number(TiffTag.ResolutionUnit) ?? 2) - 1))
            : null;

    public Resolution Per(ResolutionUnit unit)
    {
        if (Unit == unit || Unit == ResolutionUnit.None) return this;
        double scale = unit == ResolutionUnit.Inch ? 2.54 : 1 / 2.54;
        return new(X * scale, Y * scale, unit);
    }

    public void AddTo(TiffDirectory directory)
    {
        directory.Fields[TiffTag.XResolution] = Fraction(X);
        directory.Fields[TiffTag.YResolution] = Fraction(Y);
        directory.Fields[TiffTag.ResolutionUnit] = new TiffField(TiffField.Short, [(byte)(Unit + 1), 0]);
    }

    private static TiffField Fraction(double value)
    {
        uint denominator = double.IsInteger(value) ? 1u : 1000u;
        return new TiffField(TiffField.Rational, [.. BitConverter.GetBytes((uint)Math.Round(value * denominator)), .. BitConverter.GetBytes(denominator)]);
    }
}
