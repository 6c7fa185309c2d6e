using System.Drawing;
using System.Text.RegularExpressions;

namespace Enhance.PdnPlugin.Tests;

/// <summary>
/// To accept a change of look: dotnet test tests/Enhance.PdnPlugin.Tests --filter SnapshotTests -e ENHANCE_ACCEPT_SNAPSHOTS=1
/// and then look at what changed in Snapshots/.
/// </summary>
public sealed partial class SnapshotTests
{
    private static readonly Picture Dark = Pictures.Sample("astronaut.png", reduction: 3, exposurePercent: 25);
    private static readonly Picture Bright = Pictures.Sample("astronaut.png", reduction: 4, exposurePercent: 150);
    private static readonly Picture Dusk = Pictures.Sample("rocket.jpg", reduction: 4, exposurePercent: 70);

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public Task Dialog(string id) => Verify(ProductVersion().Replace(Built.Effect(id).DescribeDialog(), "VERSION")).UseFileName($"{id}.dialog");

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public Task Dark_photo(string id) => VerifyPicture(Built.Apply(id, Dark), $"{id}.dark");

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public Task Over_exposed_photo(string id) => VerifyPicture(Built.Apply(id, Bright), $"{id}.bright");

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public Task Soft_selection_across_a_transparent_edge(string id)
    {
        Picture cutOut = Picture.Create(Dusk.Width, Dusk.Height, (x, y) => x < 30 ? 0x00FF00FF : Dusk[x, y]);
        return VerifyPicture(Built.Apply(id, cutOut, SelectionMask.SoftEllipse(Dusk.Width, Dusk.Height, new Rectangle(5, 8, 130, 94))), $"{id}.selection");
    }

    [Theory]
    [InlineData("cast", 0x00000000, 0xFFFFD08C)]
    [InlineData("haze", 0x00737880, 0xFFF0F2F6)]
    public Task The_fault_that_it_is_for(string id, uint black, uint white)
    {
        Picture good = Pictures.Sample("astronaut.png", reduction: 3, exposurePercent: 100);
        uint Channel(uint pixel, int shift) =>
            (uint)double.Lerp((byte)(black >> shift), (byte)(white >> shift), (byte)(pixel >> shift) / 255.0) << shift;
        Picture spoilt = Picture.Create(
            good.Width, good.Height, (x, y) => 0xFF000000 | Channel(good[x, y], 16) | Channel(good[x, y], 8) | Channel(good[x, y], 0));
        return VerifyPicture(Built.Apply(id, spoilt), $"{id}.fault");
    }

    [Theory, MemberData(nameof(Built.Papers), MemberType = typeof(Built))]
    public Task Paper_settings(string id) => VerifyPicture(CheckedRun.Apply(Built.Effect(id), Dusk, Built.Effect(id).CreateToken(("paper", 1))), $"{id}.paper");

    [Theory]
    [InlineData(0xFF818081, 3, true)]
    [InlineData(0xFF808280, 3, false)]
    [InlineData(0xFD808080, 3, false)]
    [InlineData(0xFF808080, 4, false)]
    public void The_comparison_allows_one_level_and_no_more(uint lastPixel, int width, bool equal)
    {
        Picture verified = Picture.Create(3, 2, (_, _) => 0xFF808080), received = Picture.Create(width, 2, (_, _) => 0xFF808080);
        received.Pixels[^1] = lastPixel;
        Assert.Equal(equal, SnapshotSetup.Compare(received, verified).IsEqual);
    }

    private static SettingsTask VerifyPicture(Picture picture, string name) => Verify(new MemoryStream(picture.EncodePng()), "png").UseFileName(name);

    [GeneratedRegex(@"(?<=^Enhance )\d+\.\d+\.\d+.*", RegexOptions.Multiline)]
    private static partial Regex ProductVersion();
}
