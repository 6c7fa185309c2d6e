using System.Globalization;
using System.Runtime.CompilerServices;
using DiffEngine;

namespace Enhance.PdnPlugin.Tests;

internal static class SnapshotSetup
{
    [ModuleInitializer]
    public static void Initialize()
    {
        // The tests find effects by their English names, whatever the machine's language.
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        DiffRunner.Disabled = true;
        UseProjectRelativeDirectory("Snapshots");
        VerifierSettings.RegisterStreamComparer("png", (received, verified, _) => Task.FromResult(Compare(Decode(received), Decode(verified))));
        if (Environment.GetEnvironmentVariable("ENHANCE_ACCEPT_SNAPSHOTS") == "1") VerifierSettings.AutoVerify();
    }

    /// <summary>Within one level, because processors with and without fused multiply-add round differently.</summary>
    public static CompareResult Compare(Picture received, Picture verified)
    {
        if ((received.Width, received.Height) != (verified.Width, verified.Height)) return CompareResult.NotEqual(received.FirstDifference(verified));
        int worst = Enumerable.Range(0, received.Height).Max(y => received.Row(y).ToArray().Zip(verified.Row(y).ToArray(), (a, b) => Math.Abs(a - b)).Max());
        return worst <= 1 ? CompareResult.Equal : CompareResult.NotEqual($"Pixels differ by up to {worst} levels.");
    }

    private static Picture Decode(Stream png)
    {
        using var bytes = new MemoryStream();
        png.CopyTo(bytes);
        return Pictures.Decode(bytes.ToArray());
    }
}
