using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class AutoEnhanceEffect() : EnhanceEffect(Methods.Auto);
