using System.Drawing;
using System.Runtime.Versioning;
using PaintDotNet.Effects;

namespace Enhance.SimulatedHost;

internal static class IconCheck
{
    private const int MenuSize = 16;

    /// <summary>Reduces the icon as a menu would, which fails if GDI+ cannot decode it.</summary>
    /// <returns>Its side in pixels.</returns>
    [SupportedOSPlatform("windows6.1")]
    public static int Check(MenuItem item)
    {
        using PropertyBasedBitmapEffect effect = item.CreateInstance();
        Image icon = effect.Menu.Icon ?? throw new HostFaultException("The effect has no icon.");
        if (icon.Width != icon.Height || icon.Width < MenuSize) throw new HostFaultException($"The icon is {icon.Width}x{icon.Height}, not a square of {MenuSize} or more.");

        using var small = new Bitmap(icon, MenuSize, MenuSize);
        int colours = Enumerable.Range(0, MenuSize * MenuSize).Select(i => small.GetPixel(i % MenuSize, i / MenuSize)).Where(colour => colour.A > 0).Distinct().Count();
        return colours > 1 ? icon.Width : throw new HostFaultException("The icon is blank.");
    }
}
