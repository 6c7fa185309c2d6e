using System.Text.Encodings.Web;
using System.Text.Json;

namespace Enhance.Benchmarks;

/// <summary>The <c>compare</c> command: every effect beside CLAHE and a plain copy.</summary>
internal static class Comparison
{
    private const double DenoiseAllowance = 1;

    /// <summary>The default encoder would escape the plus sign.</summary>
    private static readonly JsonSerializerOptions PlainKeys = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The most time allowed, as a multiple of CLAHE's.</summary>
    private static readonly Dictionary<string, double> Allowed = new()
    {
        ["auto"] = 3,
        ["pnae"] = 0.7,
        ["nnae"] = 2,
        ["indane"] = 2,
        ["oblcae"] = 1.5,
        ["snrf"] = 8,
    };

    public static int Run(IReadOnlyList<Method> methods, int rounds, bool json)
    {
        using var workload = new Workload();
        using var clahe = new Clahe(workload.Source);
        Entry[] entries = [new("clahe", clahe.Run), new("copy", workload.Copy), .. methods.SelectMany(method => Entries(workload, method))];
        double[] times = Timing.Interleaved(rounds, [.. entries.Select(entry => entry.Work)]);

        Console.WriteLine($"{workload.Source.Width}x{workload.Source.Height}, median of {rounds} rounds; {Timing.Machine}");
        Console.WriteLine($"{"",-16}{"ms",8}{"x CLAHE",9}{"limit",7}{"",8}{"noise removed",14}");
        foreach ((Entry entry, double time) in entries.Zip(times))
        {
            double ratio = time / times[0];
            string verdict = entry.Limit is null ? "" : ratio <= entry.Limit ? "met" : "MISSED";
            Console.WriteLine($"{entry.Key,-16}{time,8:F1}{ratio,9:F2}{entry.Limit,7:F1}  {verdict,-6}{entry.NoiseRemoved,14:0%}".TrimEnd());
        }

        string[] idle = [.. entries.Where(entry => entry.NoiseRemoved is not (null or >= NoiseCheck.LeastRemoved)).Select(entry => entry.Key)];
        if (idle.Length > 0)
            Console.Error.WriteLine($"These times do not count, because noise reduction removed under {NoiseCheck.LeastRemoved:0%} of the noise: {string.Join(", ", idle)}.");
        if (json) Console.WriteLine(JsonSerializer.Serialize(entries.Zip(times).ToDictionary(row => row.First.Key, row => Math.Round(row.Second, 2)), PlainKeys));
        return idle.Length == 0 ? 0 : 1;
    }

    private static Entry[] Entries(Workload workload, Method method)
    {
        (Settings defaults, Settings plain) = (method.Defaults, method.Defaults.With("noise-reduction", 0));
        var denoised = new Entry(method.Id, () => workload.Apply(defaults), Allowed[method.Id], NoiseCheck.Removed(workload, method));
        return method.PaperPreset is null
            ? [denoised]
            : [new(method.Id, () => workload.Apply(plain), denoised.Limit), denoised with { Key = $"{method.Id}+denoise", Limit = denoised.Limit + DenoiseAllowance }];
    }

    private sealed record Entry(string Key, Action Work, double? Limit = null, double? NoiseRemoved = null);
}
