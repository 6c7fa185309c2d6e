using System.Collections;

namespace PaintDotNet.PropertySystem;

public sealed class PropertyCollection : IEnumerable<Property>
{
    private readonly OrderedDictionary<string, Property> byName = [];

    public PropertyCollection(IEnumerable<Property> properties, IEnumerable<PropertyCollectionRule> rules)
    {
        foreach (Property property in properties) byName.Add(property.Name, property);
        Rules = [.. rules];
        foreach (PropertyCollectionRule rule in Rules) rule.Validate(this);
        if (Rules.DistinctBy(rule => rule.Target).Count() < Rules.Count) throw new ArgumentException("Two rules would fight over one property.", nameof(rules));
        foreach (PropertyCollectionRule rule in Rules) rule.Watch(this);
    }

    internal IReadOnlyList<PropertyCollectionRule> Rules { get; }

    public Property? this[object propertyName] => byName.GetValueOrDefault(propertyName.ToString()!);

    public IEnumerator<Property> GetEnumerator() => byName.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
