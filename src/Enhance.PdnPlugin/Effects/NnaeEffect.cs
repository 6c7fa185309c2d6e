using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class NnaeEffect() : EnhanceEffect(Methods.Nnae);
