namespace Enhance.Core.Engine;

/// <summary>
/// The arithmetic for one vector of pixels. Kernels are structs, so each is compiled into its own copy of the loop.
/// A result may depend only on the pixel's neighbourhood, never on its lane or block: that keeps all tilings identical.
/// </summary>
internal interface IPlaneKernel
{
    /// <summary>How many pixels one call covers; a kernel of <see cref="Shorts"/> says so here.</summary>
    static virtual int Step { [MethodImpl(Inline)] get => Floats.Count; }

    void Apply(nint i);
}
