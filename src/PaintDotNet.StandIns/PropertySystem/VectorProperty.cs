using PaintDotNet.Rendering;

namespace PaintDotNet.PropertySystem;

public abstract class VectorProperty<T> : Property<Pair<T, T>>
    where T : struct, IComparable<T>
{
    private protected VectorProperty(object name, Pair<T, T> defaultValues, Pair<T, T> minValues, Pair<T, T> maxValues)
        : base(name, defaultValues)
    {
        (MinValues, MaxValues) = (minValues, maxValues);
        Validate(defaultValues);
    }

    public T ValueX => ((Pair<T, T>)Value!).First;

    public T ValueY => ((Pair<T, T>)Value!).Second;

    internal Pair<T, T> MinValues { get; }

    internal Pair<T, T> MaxValues { get; }

    private protected sealed override void Validate(object? newValue)
    {
        base.Validate(newValue);
        var pair = (Pair<T, T>)newValue!;
        if (!InOrder(MinValues, pair) || !InOrder(pair, MaxValues))
            throw new ArgumentOutOfRangeException(Name, $"{pair} is outside {MinValues} to {MaxValues}.");

        static bool InOrder(Pair<T, T> low, Pair<T, T> high) =>
            low.First.CompareTo(high.First) <= 0 && low.Second.CompareTo(high.Second) <= 0;
    }
}

public abstract class Vector2DoubleAsPairProperty : VectorProperty<double>
{
    private protected Vector2DoubleAsPairProperty(object name, Vector2Double initial, Vector2Double least, Vector2Double most)
        : base(name, new(initial.X, initial.Y), new(least.X, least.Y), new(most.X, most.Y))
    {
    }
}

public sealed class DoubleVectorProperty : Vector2DoubleAsPairProperty
{
    public DoubleVectorProperty(object name, Vector2Double defaultValues, Vector2Double minValues, Vector2Double maxValues)
        : base(name, defaultValues, minValues, maxValues)
    {
    }
}
