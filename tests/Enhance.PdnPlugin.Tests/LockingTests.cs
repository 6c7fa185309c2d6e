using System.Drawing;

namespace Enhance.PdnPlugin.Tests;

/// <summary>What the plugin asks Paint.NET to hold in memory.</summary>
public sealed class LockingTests
{
    private const int Width = 300, Height = 200;

    [Fact]
    public void With_nothing_selected_the_mask_is_not_locked_though_the_scans_are_many() => Assert.Empty(MaskLocks(selection: null));

    [Fact]
    public void Only_the_selection_s_bounds_are_locked_in_the_mask()
    {
        SelectionMask selection = SelectionMask.SoftEllipse(Width, Height, new Rectangle(61, 27, 170, 140));
        Assert.Equal([selection.Bounds], MaskLocks(selection));
    }

    [Fact]
    public void One_unselected_pixel_is_enough_to_need_the_mask() =>
        Assert.Single(MaskLocks(new SelectionMask(Width, Height, (x, y) => (x, y) == (150, 100) ? byte.MinValue : byte.MaxValue)));

    [Theory]
    [InlineData(32_768, 32_768, "32,768 x 32,768")]
    [InlineData(65_535, 65_535, "65,535 x 65,535")]
    public void An_image_too_large_to_lock_gets_a_message_that_names_the_limit(int width, int height, string size)
    {
        // No memory is needed: the lock is refused before any pixel is read.
        using var run = new EffectRun(Built.Effect("auto"), new PixelBuffer(FirstRow: 0, width, height, width * 4));
        string message = Assert.Throws<NotSupportedException>(() => run.SetToken(null)).Message;
        Assert.Contains(size, message, StringComparison.Ordinal);
        Assert.Contains("4 GB", message, StringComparison.Ordinal);
    }

    private static IReadOnlyCollection<Rectangle> MaskLocks(SelectionMask? selection)
    {
        using BgraImage source = Picture.Scene(Width, Height, level: 70).ToImage();
        using var run = new EffectRun(Built.Effect("pnae"), source.AsBuffer(), selection);
        run.SetToken(null);
        return run.MaskLocks;
    }
}
