using System.Runtime.InteropServices;

namespace Enhance.Core.Engine;

/// <summary>Scratch memory aligned to a cache line, returned to the system on disposal.</summary>
internal sealed unsafe class NativeBuffer : SafeHandle
{
    private static long liveBytes;

    public NativeBuffer(int floats)
        : base(0, ownsHandle: true)
    {
        Bytes = (long)floats * sizeof(float);
        SetHandle((nint)NativeMemory.AlignedAlloc((nuint)Bytes, 64));
        Interlocked.Add(ref liveBytes, Bytes);
    }

    public static long LiveBytes => Interlocked.Read(ref liveBytes);

    public long Bytes { get; }

    public float* Start => (float*)handle;

    public override bool IsInvalid => handle == 0;

    protected override bool ReleaseHandle()
    {
        NativeMemory.AlignedFree((void*)handle);
        Interlocked.Add(ref liveBytes, -Bytes);
        return true;
    }
}
