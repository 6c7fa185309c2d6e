using System.Runtime.InteropServices;

namespace Enhance.Cli.Files;

/// <summary>The collector and glibc both hold on to what a photo has freed, which over a long batch adds up to several photos.</summary>
internal static unsafe class FreedMemory
{
    /// <summary>glibc unmaps a freed block above this threshold.</summary>
    private const int MmapThreshold = -3;

    /// <summary>For a long batch. It must come before the first photo: a heap that has grown goes on serving large blocks.</summary>
    public static void KeepLargeBlocksOffTheHeap()
    {
        if (TryFind("mallopt", out nint mallopt)) ((delegate* unmanaged<int, int, int>)mallopt)(MmapThreshold, 1 << 20);
    }

    public static void ReturnToSystem()
    {
        GC.Collect();
        if (TryFind("malloc_trim", out nint trim)) ((delegate* unmanaged<nuint, int>)trim)(0);
    }

    private static bool TryFind(string function, out nint address) => NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), function, out address);
}
