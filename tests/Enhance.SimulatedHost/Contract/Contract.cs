using System.Drawing;
using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.SimulatedHost;

/// <summary>What Paint.NET may do to any effect. Each picture must equal that of a new instance rendering the layer in one piece.</summary>
/// <param name="item">The effect to check.</param>
/// <param name="twin">The same effect from another copy of the plugin, whose statics have not seen the first image.</param>
public sealed class Contract(MenuItem item, MenuItem twin)
{
    private static readonly Picture Dark = Picture.Scene(301, 203, level: 70);
    private static readonly Picture Bright = Picture.Scene(Dark.Width, Dark.Height, level: 250);

    /// <summary>Throws a <see cref="HostFaultException"/> at the first fault.</summary>
    public void Check()
    {
        Discovery();
        DisposalWithoutRendering();
        AnyTiling(selection: null);
        AnyTiling(SelectionMask.SoftEllipse(Dark.Width, Dark.Height, new Rectangle(37, 21, 230, 160)));
        TokenChanges();
        TabChange();
        Cancellation();
        RepeatOnAnotherImage();
    }

    private static void Expect(Picture expected, Picture actual, string situation)
    {
        if (actual.FirstDifference(expected) is { } difference) throw new HostFaultException($"Wrong picture {situation}: {difference}.");
    }

    /// <summary>A value well away from the default.</summary>
    private static (string Name, double Value) Moved(Property property) => (property.Name, property switch
    {
        Int32Property { Value: int value } whole => value == whole.MaxValue ? whole.MinValue : (value + whole.MaxValue + 1) / 2,
        DoubleProperty { Value: double value } number => (value + (value == number.MaxValue ? number.MinValue : number.MaxValue)) / 2,
        DoubleVectorProperty point => (point.ValueX + point.MaxValues.First) / 2,
        _ => property.Value is true ? 0 : 1,
    });

    private Picture Fresh(PropertyBasedEffectConfigToken token, SelectionMask? selection = null) => CheckedRun.Apply(item, Dark, token, selection, Tiling.Whole);

    private PropertyBasedEffectConfigToken AllMoved() => item.CreateToken(item.CreateProperties().Select(Moved).Where(LeavesOthersLive));

    private bool LeavesOthersLive((string Name, double Value) change) => !item.Greyed(change).Except(item.Greyed()).Any();

    private void Discovery()
    {
        if (item.SupportInfo is not { DisplayName.Length: > 0, Author.Length: > 0, Version: not null })
            throw new HostFaultException("PluginSupportInfo must give a name, an author and a version.");
        DialogCheck.Check(item);
    }

    private void DisposalWithoutRendering()
    {
        new CheckedRun(item, Dark).Dispose();
        PropertyBasedBitmapEffect unused = item.CreateInstance();
        unused.Dispose();
        unused.Dispose();
    }

    private void AnyTiling(SelectionMask? selection)
    {
        PropertyBasedEffectConfigToken token = item.CreateToken();
        Picture expected = Fresh(token, selection);
        using var run = new CheckedRun(item, Dark, selection);
        foreach (Tiling tiling in new[] { Tiling.Squares, Tiling.Strips, new Tiling(37, 23), Tiling.Strips with { Height = 1 } })
            Expect(expected, run.Render(token, tiling), $"with {tiling}{(selection is null ? "" : " in a selection")}");
    }

    /// <summary>Check boxes go first, so that a slider which one of them greys is live when its turn comes. A change that greys others is taken back.</summary>
    private void TokenChanges()
    {
        using var run = new CheckedRun(item, Dark);
        Picture first = run.Render(item.CreateToken());
        List<(string Name, double Value)> changes = [];
        foreach (Property property in item.CreateProperties().OrderBy(property => property is not BooleanProperty))
        {
            changes.Add(Moved(property));
            PropertyBasedEffectConfigToken token = item.CreateToken(changes);
            Expect(Fresh(token), run.Render(token), $"after a change of {property.Name}");
            if (!LeavesOthersLive(changes[^1])) changes.RemoveAt(changes.Count - 1);
        }

        Expect(first, run.Render(item.CreateToken()), "after a return to the defaults");
    }

    private void TabChange()
    {
        foreach (Property state in item.CreateProperties().OfType<TabContainerStateProperty>())
            Expect(Fresh(item.CreateToken()), Fresh(item.CreateToken((state.Name, 1))), "with another tab in front");
    }

    private void Cancellation()
    {
        PropertyBasedEffectConfigToken defaults = item.CreateToken(), moved = AllMoved();
        Picture atDefaults = Fresh(defaults), whenMoved = Fresh(moved);
        using var run = new CheckedRun(item, Dark);
        run.CancelDuringAnalysis(defaults);
        Expect(atDefaults, run.Render(defaults), "after a cancelled first analysis");
        run.CancelDuringAnalysis(moved);
        Expect(whenMoved, run.Render(moved), "after a cancelled analysis");
        run.CancelDuringRendering(defaults);
        Expect(atDefaults, run.Render(defaults), "after a cancelled render");
    }

    private void RepeatOnAnotherImage()
    {
        PropertyBasedEffectConfigToken token = item.CreateToken();
        CheckedRun.Apply(item, Dark, token);
        Expect(CheckedRun.Apply(twin, Bright, twin.CreateToken()), CheckedRun.Apply(item, Bright, token), "when repeated on another image");
    }
}
