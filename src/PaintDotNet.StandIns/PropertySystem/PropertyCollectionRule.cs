namespace PaintDotNet.PropertySystem;

public abstract class PropertyCollectionRule
{
    internal abstract void Validate(PropertyCollection owner);
}

public sealed class ReadOnlyBoundToBooleanRule(object targetPropertyName, object sourceBooleanPropertyName, bool inverse) : PropertyCollectionRule
{
    public override string ToString() => $"{targetPropertyName} is greyed while {sourceBooleanPropertyName} is {(inverse ? "off" : "on")}";

    internal override void Validate(PropertyCollection owner)
    {
        if (owner[targetPropertyName] is null || owner[sourceBooleanPropertyName] is not BooleanProperty)
            throw new ArgumentException($"The rule '{this}' needs both properties, the second a Boolean one.");
    }
}
