namespace PaintDotNet.PropertySystem;

public abstract class PropertyCollectionRule
{
    private protected PropertyCollectionRule(object targetPropertyName) => Target = targetPropertyName.ToString()!;

    internal string Target { get; }

    internal abstract void Validate(PropertyCollection owner);

    internal abstract void Watch(PropertyCollection owner);
}

/// <summary>The target is read-only while any one of the sources has its value; with inverse, while none has.</summary>
public sealed class ReadOnlyBoundToNameValuesRule(
    object targetPropertyName, bool inverse, params (object PropertyName, object? Value)[] sourcePropertyNameValuePairs) : PropertyCollectionRule(targetPropertyName)
{
    public override string ToString() =>
        $"{Target} is greyed {(inverse ? "unless" : "while")} {string.Join(" or ", sourcePropertyNameValuePairs.Select(pair => $"{pair.PropertyName} is {pair.Value}"))}";

    internal override void Validate(PropertyCollection owner)
    {
        if (owner[Target] is not { } target || sourcePropertyNameValuePairs.Length == 0 || !sourcePropertyNameValuePairs.All(IsSound))
            throw new ArgumentException($"The rule '{this}' needs its target, and other properties that can have those values.");

        bool IsSound((object Name, object? Value) pair) => owner[pair.Name] is { } source && source != target && source.Value?.GetType() == pair.Value?.GetType();
    }

    /// <summary>As in Paint.NET, it acts at once, and again whenever a source changes.</summary>
    internal override void Watch(PropertyCollection owner)
    {
        foreach ((object source, _) in sourcePropertyNameValuePairs) owner[source]!.Changed += Apply;
        Apply();

        void Apply() => owner[Target]!.ReadOnly = sourcePropertyNameValuePairs.Any(Holds) != inverse;

        bool Holds((object Name, object? Value) pair) => Equals(owner[pair.Name]!.Value, pair.Value);
    }
}
