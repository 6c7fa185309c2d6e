using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class FixColorCastEffect() : EnhanceEffect(Methods.Cast);
