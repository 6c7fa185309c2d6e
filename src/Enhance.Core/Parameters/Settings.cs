using System.Globalization;

namespace Enhance.Core;

/// <summary>A valid, immutable value for every parameter of one method.</summary>
public sealed class Settings
{
    private readonly Dictionary<string, double> values;

    internal Settings(Method method, Func<Parameter, double> value)
    {
        Method = method;
        values = method.Parameters.ToDictionary(parameter => parameter.Id, value);
    }

    public Method Method { get; }

    public double this[string id] => values[Find(id).Id];

    internal float this[Parameter parameter] => (float)values[parameter.Id];

    /// <summary>Changes one value. Giving a value that Automatic would choose turns Automatic off.</summary>
    public Settings With(string id, double value) => With(new Dictionary<string, double> { [id] = value });

    public Settings With(string id, bool on) => With(id, on ? 1 : 0);

    /// <summary>Changes several values. One that Automatic would choose turns it off, unless Automatic is given too.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is NaN or outside its parameter's range.</exception>
    public Settings With(IReadOnlyDictionary<string, double> changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        var changed = new Dictionary<string, double>(values);
        foreach ((string id, double value) in changes)
        {
            Parameter parameter = Find(id);
            if (!parameter.Accepts(value))
                throw new ArgumentOutOfRangeException(id, string.Create(CultureInfo.InvariantCulture, $"{id} must be {parameter.RangeText}, not {value}."));
            changed[id] = value;
            if (parameter.ChosenBy is { } automatic && !changes.ContainsKey(automatic.Id)) changed[automatic.Id] = 0;
        }

        return new Settings(Method, parameter => changed[parameter.Id]);
    }

    public override string ToString() =>
        string.Join(' ', Method.Parameters.Select(parameter => string.Create(CultureInfo.InvariantCulture, $"{parameter.Id}={values[parameter.Id]}")).Prepend(Method.Id));

    internal bool IsOn(Parameter toggle) => values[toggle.Id] != 0;

    private Parameter Find(string id) => Method.Parameters.FirstOrDefault(parameter => parameter.Id == id)
        ?? throw new ArgumentException($"{Method.Id} has no parameter '{id}'. It has: {string.Join(", ", Method.Parameters)}.", nameof(id));
}
