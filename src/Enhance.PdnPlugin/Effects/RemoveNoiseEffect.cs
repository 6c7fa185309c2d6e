using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class RemoveNoiseEffect() : EnhanceEffect(Methods.Denoise);
