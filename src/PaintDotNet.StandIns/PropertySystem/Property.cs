namespace PaintDotNet.PropertySystem;

public abstract class Property
{
    private object? value;

    private protected Property(object name, object? defaultValue) => (Name, value) = (name.ToString()!, defaultValue);

    internal event Action? Changed;

    public object? Value
    {
        get => value;
        set
        {
            Validate(value);
            if (Equals(this.value, value)) return;
            this.value = value;
            Changed?.Invoke();
        }
    }

    internal string Name { get; }

    internal bool ReadOnly { get; set; }

    private protected abstract void Validate(object? newValue);
}

public abstract class Property<T> : Property
{
    private protected Property(object name, T defaultValue)
        : base(name, defaultValue)
    {
    }

    private protected override void Validate(object? newValue)
    {
        if (newValue is not T) throw new ArgumentException($"{Name} takes a {typeof(T).Name}, not a {newValue?.GetType().Name ?? "null"}.");
    }
}
