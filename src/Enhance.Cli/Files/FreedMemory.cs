using System.Runtime.InteropServices;

namespace Enhance.Cli.Files;

/// <summary>The collector and glibc both hold on to what a photo has freed, which over a long batch adds up to several photos.</summary>
internal static unsafe class FreedMemory
{
    /// <summary>glibc unmaps blocks above this threshold when they are freed. Left alone it rises to 32 MB, and every thread's heap keeps its own.</summary>
    private const int MmapThresholdOption = -3, MmapThreshold = 1 << 20;

    /// <summary>Must come before the first photo: a heap that has grown goes on serving large blocks.</summary>
    public static void KeepLargeBlocksOffTheHeap()
    {
        if (TryFind("mallopt", out nint mallopt)) ((delegate* unmanaged<int, int, int>)mallopt)(MmapThresholdOption, MmapThreshold);
    }

    public static void ReturnToSystem()
    {
        GC.Collect();
        if (TryFind("malloc_trim", out nint trim)) ((delegate* unmanaged<nuint, int>)trim)(0);
    }

    private static bool TryFind(string function, out nint address) => NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), function, out address);
}
