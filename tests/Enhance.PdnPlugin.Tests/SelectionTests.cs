using System.Drawing;

namespace Enhance.PdnPlugin.Tests;

public sealed class SelectionTests
{
    private const int Width = 300, Height = 200;
    private static readonly Picture Scene = Picture.Scene(Width, Height, level: 70);
    private static readonly Rectangle Box = new(61, 27, 170, 140);

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void An_empty_selection_changes_nothing(string id) => Pictures.AssertSame(Scene, Built.Apply(id, Scene, SelectionMask.Box(Width, Height, Rectangle.Empty)));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Selecting_all_is_the_same_as_selecting_nothing(string id) =>
        Pictures.AssertSame(Built.Apply(id, Scene), Built.Apply(id, Scene, SelectionMask.Box(Width, Height, new Rectangle(0, 0, Width, Height))));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void A_rectangle_or_one_pixel_gives_what_the_core_gives(string id)
    {
        foreach (Rectangle box in new[] { Box, new Rectangle(Width - 1, Height - 1, 1, 1) })
        {
            Picture expected = Scene.ThroughCore(Built.Method(id).Defaults, new Selection(new PixelRect(box.X, box.Y, box.Width, box.Height)));
            Pictures.AssertSame(expected, Built.Apply(id, Scene, SelectionMask.Box(Width, Height, box)), box.ToString());
        }
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public unsafe void A_soft_edge_reaches_the_core_and_is_blended_once(string id)
    {
        SelectionMask mask = SelectionMask.SoftEllipse(Width, Height, Box);
        var bounds = new PixelRect(mask.Bounds.X, mask.Bounds.Y, mask.Bounds.Width, mask.Bounds.Height);
        byte[] coverage = [.. Enumerable.Range(0, bounds.Width * bounds.Height).Select(i => mask[bounds.X + i % bounds.Width, bounds.Y + i / bounds.Width])];
        Picture unmasked, actual = Built.Apply(id, Scene, mask);
        fixed (byte* first = coverage) unmasked = Scene.ThroughCore(Built.Method(id).Defaults, new Selection(bounds, (nint)first, bounds.Width));

        Assert.NotNull(actual.FirstDifference(Scene));
        for (int i = 0; i < actual.Pixels.Length; i++)
        {
            double expected = double.Lerp(Pictures.Green(Scene.Pixels[i]), Pictures.Green(unmasked.Pixels[i]), mask[i % Width, i / Width] / 255.0);
            Assert.Equal(expected, Pictures.Green(actual.Pixels[i]), tolerance: 0.5);
        }
    }

    /// <summary>The two dark corners have the whole layer as their bounds, so an effect that ignored the mask would give both results alike.</summary>
    [Theory]
    [InlineData("auto")]
    [InlineData("pnae")]
    [InlineData("nnae")]
    [InlineData("indane")]
    [InlineData("oblcae")]
    public void Automatic_settings_come_from_the_selected_pixels(string id)
    {
        static bool InCorner(int x, int y) => x < 45 && y < 45 || x >= Width - 45 && y >= Height - 45;
        Picture layer = Picture.Create(Width, Height, (x, y) => 0xFF000000 | (InCorner(x, y) ? 40u : 170u) * 0x010101);
        var corners = new SelectionMask(Width, Height, (x, y) => InCorner(x, y) ? byte.MaxValue : byte.MinValue);

        int selected = Pictures.Green(Built.Apply(id, layer, corners)[20, 20]), unselected = Pictures.Green(Built.Apply(id, layer)[20, 20]);
        Assert.True(selected > unselected, $"Level 40 became {selected} when selected and {unselected} as part of the bright layer.");
    }
}
