using Enhance.Core;

namespace Enhance.PdnPlugin;

public sealed class RemoveHazeEffect() : EnhanceEffect(Methods.Haze);
