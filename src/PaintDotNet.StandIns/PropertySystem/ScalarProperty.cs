namespace PaintDotNet.PropertySystem;

public abstract class ScalarProperty<T> : Property<T>
    where T : struct, IComparable<T>
{
    private protected ScalarProperty(object name, T defaultValue, T minValue, T maxValue)
        : base(name, defaultValue)
    {
        (MinValue, MaxValue) = (minValue, maxValue);
        Validate(defaultValue);
    }

    internal T MinValue { get; }

    internal T MaxValue { get; }

    private protected sealed override void Validate(object? newValue)
    {
        base.Validate(newValue);
        if (MinValue.CompareTo((T)newValue!) > 0 || MaxValue.CompareTo((T)newValue!) < 0)
            throw new ArgumentOutOfRangeException(Name, $"{newValue} is outside {MinValue} to {MaxValue}.");
    }
}

public sealed class BooleanProperty(object name, bool defaultValue) : ScalarProperty<bool>(name, defaultValue, false, true);

public sealed class Int32Property : ScalarProperty<int>
{
    public Int32Property(object name, int defaultValue, int minValue, int maxValue)
        : base(name, defaultValue, minValue, maxValue)
    {
    }
}

public sealed class DoubleProperty : ScalarProperty<double>
{
    public DoubleProperty(object name, double defaultValue, double minValue, double maxValue)
        : base(name, defaultValue, minValue, maxValue)
    {
    }
}
