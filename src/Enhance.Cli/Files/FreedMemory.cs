using System.Runtime.InteropServices;

namespace Enhance.Cli.Files;

/// <summary>The collector and glibc both hold on to what a photo has freed, which over a long batch adds up to several photos.</summary>
internal static unsafe class FreedMemory
{
    /// <summary>glibc returns blocks above this threshold when they are freed. Left alone it rises to 32 MB, and every thread's heap keeps its own.</summary>
    private const int MmapThresholdOption = -3, MmapThreshold = 1 << 20;

    public static void ReturnToSystem()
    {
        GC.Collect();
        if (OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "mallopt", out nint mallopt))
            ((delegate* unmanaged<int, int, int>)mallopt)(MmapThresholdOption, MmapThreshold);
    }
}
