using System.Globalization;
using System.Text;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.SimulatedHost;

internal static class DialogText
{
    public static string Describe(MenuItem item)
    {
        using PropertyBasedBitmapEffect effect = item.CreateInstance();
        PropertyCollection properties = effect.CreateProperties();
        var text = new StringBuilder();
        Line($"Effects > {item.Submenu} > {item.Name}{(item.HasDialog ? "..." : "")}");
        Line($"Class {item.Type.FullName}");
        Add(DialogLayer.CreateControls(effect, properties));
        Line($"");
        foreach (PropertyCollectionRule rule in properties.Rules) Line($"Rule: {rule}");
        foreach (Property setting in effect.CreateWindowProperties()) Line($"{setting.Name}: {setting.Value}");
        return text.ToString().ReplaceLineEndings("\n").TrimEnd();

        void Line(FormattableString line) => text.AppendLine(line.ToString(CultureInfo.InvariantCulture));

        void Add(ControlInfo part)
        {
            if (part is TabPageControlInfo page) Line($"\n======== Tab: {page.Text} ========");
            part.Children.ForEach(Add);
            if (part is not PropertyControlInfo control) return;
            Line($"\n{control.Property.Name} = {control.Property.Value}: {Kind(control.Property)}");
            foreach (Property setting in control.Settings.Where(IsText)) Line($"  {setting.Name}: {Show(setting)}");
        }
    }

    private static bool IsText(Property setting) => Show(setting) is not ("" or null or IEffectInputBitmap<ColorBgra32>);

    private static object? Show(Property setting) => setting.Value is ColorBgra[] colours ? string.Join(" to ", colours.Select(colour => $"#{colour.Rgb:X6}")) : setting.Value;

    private static string Kind(Property property) => property switch
    {
        Int32Property whole => FormattableString.Invariant($"whole-number slider from {whole.MinValue} to {whole.MaxValue}"),
        DoubleProperty number => FormattableString.Invariant($"slider from {number.MinValue} to {number.MaxValue}"),
        DoubleVectorProperty point => $"point on the picture from {point.MinValues} to {point.MaxValues}",
        _ => "check box",
    };
}
