using System.Text.RegularExpressions;

namespace Enhance.Cli.Files;

/// <summary>The names that Windows keeps for devices, in any folder and with any extension.</summary>
internal static partial class DeviceNames
{
    private static readonly char[] Separators = ['\\', '/', ':'];

    /// <summary>Elsewhere than on Windows they are ordinary names.</summary>
    public static void RequireNoneIn(string output)
    {
        // Windows 11 lets files have most of these names. A device's full path starts with \\.\ in every version.
        if (OperatingSystem.IsWindows())
            RequireNoneIn(output, path => Path.Exists(path) && !Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal));
    }

    /// <param name="output">A Windows path.</param>
    /// <param name="isOnDisk">Whether a file or folder already has a path, which shows that every name in it is allowed.</param>
    public static void RequireNoneIn(string output, Func<string, bool> isOnDisk)
    {
        for (string path = output; path.Length > 0 && !isOnDisk(path);)
        {
            int separator = path.LastIndexOfAny(Separators);
            if (Device().Match(path[(separator + 1)..]) is { Success: true } device)
            {
                string name = device.Value.ToUpperInvariant();
                throw new UserException($"cannot write {output}: Windows keeps the name {name} for a device; choose another name");
            }

            path = path[..Math.Max(separator, 0)];
        }
    }

    [GeneratedRegex(@"^(?:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[1-9¹²³])(?= *(?:\.|$))", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
