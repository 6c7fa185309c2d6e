namespace PaintDotNet.Imaging;

public interface IColorContext : IDisposable
{
    ReadOnlyMemory<byte> GetProfileBytes();
}
