namespace Enhance.Benchmarks.Limits;

/// <summary>One measurement and its limit.</summary>
internal sealed record Figure(string What, double Value, string Bound, bool IsMet, string Note)
{
    public static Figure AtMost(string what, double value, double limit, string note = "") => new(what, value, $"<= {limit:0.##}", value <= limit, note);

    public static Figure Under(string what, double value, double limit, string note = "") => new(what, value, $"< {limit:0.##}", value < limit, note);

    public static Figure AtLeast(string what, double value, double limit, string note = "") => new(what, value, $">= {limit:0.##}", value >= limit, note);
}
