using PaintDotNet.PropertySystem;

namespace PaintDotNet.Effects;

public abstract class EffectConfigToken;

public sealed class PropertyBasedEffectConfigToken(PropertyCollection propertyCollection) : EffectConfigToken
{
    public Property? GetProperty(object propertyName) => propertyCollection[propertyName];
}
