using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class OblcaeEffect() : EnhanceEffect(Methods.Oblcae);
