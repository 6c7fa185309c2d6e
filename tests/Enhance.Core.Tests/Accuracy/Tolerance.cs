namespace Enhance.Core.Tests;

/// <summary>How closely a kernel must follow its formula.</summary>
internal static class Tolerance
{
    /// <summary>INDANE's wide surrounds come from a reduced plane and SNRF's windows are sparse, so only their PSNR is held.</summary>
    public static bool IsExact(Method method) => method.Id is not ("indane" or "snrf");

    public static void Check(Settings settings, Picture expected, Picture actual)
    {
        var difference = new Difference(expected, actual);
        if (difference.Psnr < 45 || (IsExact(settings.Method) && difference.ShareWithin(1) < 0.999)) Assert.Fail($"{settings}: {difference}.");
    }
}
