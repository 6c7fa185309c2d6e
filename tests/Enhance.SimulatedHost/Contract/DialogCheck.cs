using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.SimulatedHost;

/// <summary>That a dialog is wired as Paint.NET needs, and fits a small screen.</summary>
internal static class DialogCheck
{
    private const int MostControlsInATab = 6, MostHelpLines = 15, LongestLine = 64, LongestRowOfTabs = 42;

    public static void Check(MenuItem item)
    {
        using PropertyBasedBitmapEffect effect = item.CreateInstance();
        PropertyCollection properties = effect.CreateProperties();
        ControlInfo dialog = DialogLayer.CreateControls(effect, properties);
        CheckWiring(properties, dialog);
        if (dialog.Controls.Any(LacksPicture)) throw new HostFaultException("A point does not lie on the source bitmap.");
        string titles = string.Join("  ", dialog.Children.OfType<TabPageControlInfo>().Select(page => page.Text));
        if (Columns(titles) > LongestRowOfTabs) throw new HostFaultException($"The tabs '{titles}' do not fit in one row.");
        CheckLine(item.Name);
        foreach (ControlInfo page in dialog is TabContainerControlInfo ? dialog.Children : [dialog]) CheckPage(page);

        string[] help = ((string)effect.CreateWindowProperties()[ControlInfoPropertyNames.WindowHelpContent]!.Value!).Split("\r\n");
        if (help.Length > MostHelpLines) throw new HostFaultException($"The help has {help.Length} lines, more than {MostHelpLines}.");
        foreach (string line in help) CheckLine(line);
    }

    private static bool LacksPicture(PropertyControlInfo control) =>
        control.Settings[ControlInfoPropertyNames.StaticImageUnderlay] is { Value: not IEffectInputBitmap<ColorBgra32> };

    private static void CheckWiring(PropertyCollection properties, ControlInfo dialog)
    {
        List<Property> shown = [.. dialog.Controls.Select(control => control.Property)];
        if (dialog is TabContainerControlInfo tabs) shown.Add(tabs.State);
        if (shown.Except(properties).FirstOrDefault() is { } stray) throw new HostFaultException($"{stray.Name} is in the dialog but not in the property collection.");
        foreach (Property property in properties)
        {
            int controls = shown.Count(other => other == property);
            if (controls != 1) throw new HostFaultException($"{property.Name} has {controls} controls, not one.");
        }
    }

    private static void CheckPage(ControlInfo page)
    {
        if (page is TabPageControlInfo { Text: null or "" }) throw new HostFaultException("A tab has no title.");
        if (page.Children.Count is 0 or > MostControlsInATab) throw new HostFaultException($"A page has {page.Children.Count} controls, not 1 to {MostControlsInATab}.");
        foreach (string text in page.Controls.SelectMany(control => control.Settings).Select(setting => setting.Value).OfType<string>()) CheckLine(text);
    }

    /// <summary>A character of the scripts of East Asia is twice as wide.</summary>
    private static int Columns(string text) => text.Sum(letter => letter < '\u2E80' ? 1 : 2);

    private static void CheckLine(string text)
    {
        if (Columns(text) > LongestLine || text.Contains('\n'))
            throw new HostFaultException($"'{text}' is not one line of at most {LongestLine} characters.");
    }
}
