using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class PnaeEffect() : EnhanceEffect(Methods.Pnae);
