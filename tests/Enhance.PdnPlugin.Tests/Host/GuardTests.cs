namespace Enhance.PdnPlugin.Tests;

/// <summary>Each of the simulated host's guards is shown to fail, on an effect with just that fault.</summary>
public sealed class GuardTests
{
    [Theory]
    [InlineData(typeof(CopyEffect))]
    [InlineData(typeof(TabbedEffect))]
    public void An_effect_without_a_fault_passes(Type effect) => Assert.Null(Record.Exception(() => Check(effect)));

    [Theory]
    [InlineData(typeof(WritesToTheSource), "OnRender wrote to the source")]
    [InlineData(typeof(WritesToTheMask), "OnSetToken wrote to the source or the selection mask")]
    [InlineData(typeof(WritesRightOfTheTile), "wrote outside the tile")]
    [InlineData(typeof(WritesAboveTheTile), "wrote outside the tile")]
    [InlineData(typeof(SkipsAPixel), "left pixels unwritten")]
    [InlineData(typeof(IgnoresTheSourceStride), "Wrong picture")]
    [InlineData(typeof(LeavesTheSourceLocked), "OnSetToken left a lock open")]
    [InlineData(typeof(LeavesTheTileLocked), "OnRender left a lock open")]
    [InlineData(typeof(KeepsAPointer), "Wrong picture")]
    [InlineData(typeof(UsesTheEnvironmentTooSoon), "There is no Environment")]
    [InlineData(typeof(CannotBeDisposedUnused), "OnDispose threw")]
    [InlineData(typeof(LeavesSeams), "Wrong picture with Tiling")]
    [InlineData(typeof(KeepsItsFirstToken), "after a change of offset")]
    [InlineData(typeof(KeepsItsFirstCancellation), "OnRender threw OperationCanceledException")]
    [InlineData(typeof(ThrowsFromACancelledAnalysis), "OnSetToken threw OperationCanceledException")]
    [InlineData(typeof(CachesACancelledAnalysis), "after a cancelled first analysis")]
    [InlineData(typeof(StaysCancelledAfterARender), "after a cancelled render")]
    [InlineData(typeof(ForgetsAControl), "b has 0 controls")]
    [InlineData(typeof(ShowsAControlTwice), "offset has 2 controls")]
    [InlineData(typeof(CrowdsATab), "A page has 7 controls")]
    [InlineData(typeof(KeepsItsTabStateOutside), "tab is in the dialog but not in the property collection")]
    [InlineData(typeof(ReadsItsTabState), "with another tab in front")]
    [InlineData(typeof(HasTallHelp), "The help has 16 lines")]
    [InlineData(typeof(HasWideHelp), "is not one line of at most 64")]
    public void A_fault_is_caught_and_named(Type effect, string message) =>
        Assert.Contains(message, Assert.Throws<HostFaultException>(() => Check(effect)).Message, StringComparison.Ordinal);

    [Fact]
    public void Image_data_in_a_static_is_caught() => Assert.Contains(
        "when repeated on another image",
        Assert.Throws<HostFaultException>(() => Check(typeof(KeepsImageDataInAStatic<int>), typeof(KeepsImageDataInAStatic<long>))).Message,
        StringComparison.Ordinal);

    private static void Check(Type effect, Type? twin = null) => new Contract(new MenuItem(effect), new MenuItem(twin ?? effect)).Check();
}
