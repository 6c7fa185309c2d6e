using System.Runtime.InteropServices;

namespace Enhance.Cli.Imaging;

/// <summary>Touching a photo's memory for the first time, 4 KB at a time, costs more than enhancing it. Linux can map 2 MB at once.</summary>
internal static partial class HugePages
{
    private const long Size = 2 << 20;
    private const int AdviceHugePage = 14;

    /// <summary>Only advice: where it is refused, the memory works as before.</summary>
    public static void Prefer(nint memory, long bytes)
    {
        long start = (memory + Size - 1) & -Size, end = (memory + bytes) & -Size;
        if (OperatingSystem.IsLinux() && Environment.Is64BitProcess && end > start) _ = Advise((nint)start, (nuint)(end - start), AdviceHugePage);
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint length, int advice);
}
