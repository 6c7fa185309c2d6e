using PaintDotNet;

namespace Enhance.PdnPlugin.Tests;

public sealed class MenuTests
{
    [Fact]
    public void Every_method_has_exactly_one_effect() =>
        Assert.Equal(Methods.All.Select(method => method.Name).Order(), Built.Plugin.Effects.Select(effect => effect.Name).Order());

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void An_effect_is_in_the_Enhance_submenu_with_a_dialog(string id) => Assert.Equal(("Enhance", true), (Built.Effect(id).Submenu, Built.Effect(id).HasDialog));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Support_information_names_the_product_and_its_version(string id)
    {
        IPluginSupportInfo info = Built.Effect(id).SupportInfo!;
        Assert.Equal(("Enhance", typeof(Method).Assembly.GetName().Version), (info.DisplayName, info.Version));
        Assert.Contains(info.Author!, info.Copyright, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_effect_has_a_square_icon_of_its_own()
    {
        // The name under which System.Drawing looks for a type's resource.
        Picture[] icons = [.. Methods.All.Select(method =>
        {
            Type type = Built.Effect(method.Id).Type.BaseType!;
            using Stream resource = type.Assembly.GetManifestResourceStream(type, $"{method.Id}.png") ?? throw new FileNotFoundException($"icons/{method.Id}.png");
            byte[] png = new byte[resource.Length];
            resource.ReadExactly(png);
            return Pictures.Decode(png);
        })];
        Assert.All(icons, icon => Assert.Equal((64, 64), (icon.Width, icon.Height)));
        Assert.All(icons, icon => Assert.Single(icons, other => other.FirstDifference(icon) is null));
    }
}
