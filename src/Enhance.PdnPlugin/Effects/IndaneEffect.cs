using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class IndaneEffect() : EnhanceEffect(Methods.Indane);
