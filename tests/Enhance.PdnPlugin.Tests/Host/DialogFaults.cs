using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.PdnPlugin.Tests;

/// <summary>A correct effect with two tabs, for the faulty ones to spoil.</summary>
internal class TabbedEffect : CopyEffect
{
    protected virtual string[] CheckBoxes => ["a"];

    protected virtual string[] SecondTab => CheckBoxes;

    protected virtual string Help => "Copies.";

    protected override PropertyCollection OnCreatePropertyCollection() =>
        new([.. base.OnCreatePropertyCollection(), .. CheckBoxes.Select(name => new BooleanProperty(name, false)), new TabContainerStateProperty("tab")], []);

    protected override ControlInfo OnCreateConfigUI(PropertyCollection props)
    {
        var tabs = new TabContainerControlInfo(State(props));
        tabs.AddTab(new TabPageControlInfo { Text = "First" }).AddChildControl(PropertyControlInfo.CreateFor(props["offset"]!));
        TabPageControlInfo second = tabs.AddTab(new TabPageControlInfo { Text = "Second" });
        foreach (string name in SecondTab) second.AddChildControl(PropertyControlInfo.CreateFor(props[name]!));
        return tabs;
    }

    protected override void OnCustomizeConfigUIWindowProperties(PropertyCollection props) => props[ControlInfoPropertyNames.WindowHelpContent]!.Value = Help;

    protected virtual TabContainerStateProperty State(PropertyCollection props) => (TabContainerStateProperty)props["tab"]!;
}

internal sealed class ForgetsAControl : TabbedEffect
{
    protected override string[] CheckBoxes => ["a", "b"];

    protected override string[] SecondTab => ["a"];
}

internal sealed class ShowsAControlTwice : TabbedEffect
{
    protected override string[] SecondTab => ["a", "offset"];
}

internal sealed class CrowdsATab : TabbedEffect
{
    protected override string[] CheckBoxes => ["a", "b", "c", "d", "e", "f", "g"];
}

internal sealed class KeepsItsTabStateOutside : TabbedEffect
{
    protected override TabContainerStateProperty State(PropertyCollection props) => new("tab");
}

internal sealed class ReadsItsTabState : TabbedEffect
{
    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        base.OnSetToken(newToken);
        if (!newToken!.GetProperty("tab")!.Value!.Equals(default(TabContainerState))) Offset++;
    }
}

internal sealed class HasTallHelp : TabbedEffect
{
    protected override string Help => string.Join("\r\n", Enumerable.Repeat("Copies.", 16));
}

internal sealed class HasWideHelp : TabbedEffect
{
    protected override string Help => new('x', 65);
}
