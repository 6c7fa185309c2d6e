using System.Globalization;

namespace Enhance.Cli.Commands;

/// <summary>Reads the text of an option the same way in every locale.</summary>
internal static class OptionValue
{
    /// <summary>A comma is a decimal point, never a thousands separator. NaN if the text is not a number.</summary>
    public static double Number(string text) =>
        double.TryParse(text.Replace(',', '.').Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    public static bool? OnOrOff(string text) => text.ToUpperInvariant() switch
    {
        "ON" or "TRUE" or "YES" or "1" => true,
        "OFF" or "FALSE" or "NO" or "0" => false,
        _ => null,
    };

    public static UserException Refusal(string option, string allowed, string text) => new($"{option} must be {allowed}, not '{text}'");
}
