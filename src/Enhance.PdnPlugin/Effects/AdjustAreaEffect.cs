using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class AdjustAreaEffect() : EnhanceEffect(Methods.Area);
