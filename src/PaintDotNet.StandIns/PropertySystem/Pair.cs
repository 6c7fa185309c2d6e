namespace PaintDotNet;

public readonly struct Pair<T1, T2>(T1 first, T2 second)
{
    public T1 First { get; } = first;

    public T2 Second { get; } = second;

    public override string ToString() => FormattableString.Invariant($"({First}, {Second})");
}
