using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Enhance.PluginInstaller.Windows;

/// <summary>Asked of Windows itself, because Setup runs without .NET's culture data.</summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class DisplayLanguage
{
    private const int ByName = 0x8, MostCharacters = 1024;

    public static string Tag()
    {
        // The names follow each other, the preferred one first, and each ends in a zero.
        char* names = stackalloc char[MostCharacters];
        int length = MostCharacters;
        return GetUserPreferredUILanguages(ByName, out int count, names, ref length) != 0 && count > 0 ? new string(names) : "";
    }

    [LibraryImport("kernel32.dll")]
    private static partial int GetUserPreferredUILanguages(int flags, out int count, char* names, ref int length);
}
