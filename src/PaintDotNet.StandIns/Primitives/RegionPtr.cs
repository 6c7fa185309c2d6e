namespace PaintDotNet;

public readonly unsafe struct RegionPtr<T>(T* ptr, int width, int height, int stride)
    where T : unmanaged
{
    public T* Ptr { get; } = ptr;

    public int Width { get; } = width;

    public int Height { get; } = height;

    public int Stride { get; } = stride;
}
