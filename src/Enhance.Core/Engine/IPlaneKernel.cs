namespace Enhance.Core.Engine;

/// <summary>
/// The arithmetic for one vector of pixels. Kernels are structs, so each is compiled into its own copy of the loop.
/// A result may depend only on the pixel's neighbourhood, never on its lane or block: that keeps all tilings identical.
/// </summary>
internal interface IPlaneKernel
{
    void Apply(nint i);
}
