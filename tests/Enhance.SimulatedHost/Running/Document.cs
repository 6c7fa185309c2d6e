using PaintDotNet.Effects;
using PaintDotNet.Imaging;

namespace Enhance.SimulatedHost;

/// <summary>What an effect learns of the document's colour profile, in each way that Paint.NET may tell it or fail to.</summary>
public sealed class Document : IBitmapEffectDocumentInfo
{
    private readonly Func<IColorContext?> context;

    private Document(Func<IColorContext?> context) => this.context = context;

    public static Document WithoutContext { get; } = new(() => null);

    public static Document WhoseContextThrows { get; } = new(() => throw new InvalidOperationException("There is no colour context."));

    public static Document WhoseProfileThrows { get; } = new(() => new Context(() => throw new NotSupportedException("This context has no profile.")));

    IColorContext IEffectDocumentInfo.ColorContext => context()!;

    public static Document WithProfile(byte[] icc) => new(() => new Context(() => icc));

    private sealed class Context(Func<byte[]> profile) : IColorContext
    {
        public ReadOnlyMemory<byte> GetProfileBytes() => profile();

        public void Dispose() => throw new HostFaultException("The colour context belongs to the document, and must not be disposed.");
    }
}
