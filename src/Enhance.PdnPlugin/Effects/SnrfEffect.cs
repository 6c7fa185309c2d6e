using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class SnrfEffect() : EnhanceEffect(Methods.Snrf);
