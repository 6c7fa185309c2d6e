using System.Text.Encodings.Web;
using System.Text.Json;
using Enhance.Benchmarks.Peers;
using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Simd;
using Enhance.Core.Statistics;

namespace Enhance.Benchmarks;

/// <summary>The <c>compare</c> command: every effect beside CLAHE and a plain copy.</summary>
internal static class Comparison
{
    private const string Yardstick = "clahe", Copy = "copy", Daylight = "auto-daylight", Slider = "auto-slider", Peer = "onnxruntime";

    /// <summary>The most time allowed for another format, as a multiple of 8-bit sRGB's.</summary>
    private const double FormatAllowance = 1.5;

    private const double VerdictMilliseconds = 5;

    /// <summary>In percent of the long side. Its square is 6% of the picture, and the rest is copied.</summary>
    private const double SmallArea = 10;

    /// <summary>Only the thick haze needs noise reduction.</summary>
    private const double ThinHaze = 0.2, ThickHaze = 0.6;

    /// <summary>The default encoder would escape the plus sign.</summary>
    private static readonly JsonSerializerOptions PlainKeys = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The most time allowed, as a multiple of CLAHE's, with 512-bit vectors and without.</summary>
    private static readonly Dictionary<string, (double Wide, double Narrow)> Allowed = new()
    {
        ["auto"] = (1, 1.4),
        [Daylight] = (0.65, 0.9),
        ["cast"] = (0.4, 0.5),
        ["area"] = (1, 1),
        ["haze"] = (0.6, 0.8),
        ["haze-thick"] = (0.6, 0.8),
        ["denoise"] = (25, 25),
        [Slider] = (1.2, 1.2),
        ["pnae"] = (0.4, 0.6),
        ["pnae+denoise"] = (0.85, 1.3),
        ["oblcae+denoise"] = (1, 1.5),
        ["nnae+denoise"] = (1.25, 2.1),
        ["indane+denoise"] = (1.4, 2.4),
        ["snrf+denoise"] = (2.8, 4),
    };

    public static int Run(IReadOnlyList<Method> methods, int rounds, bool json)
    {
        using var night = new Workload();
        using Workload deep = new(OtherFormats.SixteenBits(night.Source)), adobe = new(OtherFormats.AdobeRgb(night.Source));
        using var daylight = new Workload(DaylightPhoto.Create(night.Source.Width, night.Source.Height));
        (int width, int height) = (night.Source.Width, night.Source.Height);
        using Workload shade = new(DaylightPhoto.InShade(width, height)), thin = new(DaylightPhoto.Veiled(width, height, ThinHaze));
        using Workload thick = new(DaylightPhoto.Veiled(width, height, ThickHaze));
        using var clahe = new Clahe(night.Source);
        List<Entry> entries = [new(Yardstick, clahe.Run), new(Copy, night.Copy)];
        if (methods.Contains(Methods.Cast)) entries.Add(OnItsFault("cast", shade, Methods.Cast, ResultChecks.Warmed));
        if (methods.Contains(Methods.Haze))
        {
            entries.Add(OnItsFault("haze", thin, Methods.Haze, ResultChecks.Polished));
            entries.Add(OnItsFault("haze-thick", thick, Methods.Haze, ResultChecks.Polished));
        }

        if (methods.Contains(Methods.Area))
        {
            Settings small = Methods.Area.Fast().With("size", SmallArea);
            entries.Add(OnItsFault("area", daylight, Methods.Area, ResultChecks.Brightened));
            entries.Add(new("area-small", () => daylight.Apply(small)));
        }

        using OnnxRemover? onnx = methods.Contains(Methods.Denoise) ? new OnnxRemover(night.Source) : null;
        using var means = new NonLocalMeans(night.Source);
        if (onnx is not null)
        {
            Settings denoise = Methods.Denoise.Defaults;
            entries.Add(new("denoise", () => night.Apply(denoise), LimitOf("denoise"), () => ResultChecks.Cleaned(night, denoise)));
            entries.Add(new(Peer, onnx.Run, new(1, "denoise", IsLeast: true), onnx.Check));
            entries.Add(new(NonLocalMeans.Key, means.Run));
        }

        using Analysis dialog = Methods.Auto.CreateAnalysis();
        if (methods.Contains(Methods.Auto)) entries.Add(SliderMove(night, dialog));

        foreach (Method method in methods.Except([Methods.Cast, Methods.Haze, Methods.Denoise, Methods.Area]))
        {
            string key = method.PaperPreset is null ? method.Id : $"{method.Id}+denoise";
            Settings plain = method.Defaults.With("noise-reduction", 0);
            if (key != method.Id) entries.Add(new(method.Id, () => night.Apply(plain), LimitOf(method.Id), () => ResultChecks.Lifted(night)));
            entries.Add(AtDefaults(key, night, method, LimitOf(key)));
            if (method == Methods.Auto)
            {
                entries.Add(new(Daylight, () => daylight.Apply(method.Fast()), LimitOf(Daylight), () => ResultChecks.Polished(daylight)));
                entries.Add(new("auto-verdict", Verdict(night.Source), new(VerdictMilliseconds, Of: null)));
            }

            // Converting costs the same for every effect, so it weighs most on the two quickest.
            if (method != Methods.Auto && method != Methods.Pnae) continue;
            entries.Add(AtDefaults($"{key}-16bit", deep, method, new(FormatAllowance, key)));
            entries.Add(AtDefaults($"{key}-adobe", adobe, method, new(FormatAllowance, key)));
        }

        Dictionary<string, double> times = entries.Zip(Timing.Interleaved(rounds, [.. entries.Select(entry => entry.Work)])).ToDictionary(row => row.First.Key, row => row.Second);
        Console.WriteLine($"{night.Source.Width}x{night.Source.Height}, median of {rounds} rounds; {Timing.Machine}");
        bool allCount = Report(entries, times);
        if (onnx is not null) ReportRemovers(times["denoise"], times[NonLocalMeans.Key], night.Pixels, onnx.MultiplyAddsPerPixel);
        if (json) Console.WriteLine(JsonSerializer.Serialize(times.ToDictionary(row => row.Key, row => Math.Round(row.Value, 2)), PlainKeys));
        return allCount ? 0 : 1;
    }

    private static Entry AtDefaults(string key, Workload workload, Method method, Bound? limit) =>
        new(key, () => workload.Apply(method.Fast()), limit, () => ResultChecks.LiftedAndCleaned(workload, method.Fast()));

    /// <summary>The whole picture again with another brightness, from an analysis that has cleaned it once.</summary>
    private static Entry SliderMove(Workload workload, Analysis analysis)
    {
        int moves = 0;
        Settings Moved() => Methods.Auto.Defaults.With("brightness", moves % 50);
        return new(Slider, () =>
        {
            moves++;
            analysis.CreateRenderer(workload.Source, Moved()).RenderParallel(workload.Source, workload.Source.Bounds, workload.Destination);
        }, LimitOf(Slider), () => ResultChecks.LiftedAndCleaned(workload, Moved()));
    }

    private static void ReportRemovers(double denoise, double means, double pixels, double multiplyAdds)
    {
        double rate = multiplyAdds * pixels / denoise / 1e6, peak = ProcessorPeak.BillionsPerSecond();
        Console.WriteLine($"denoise stands for {rate:F0} billion multiply-adds a second in plain convolutions without margins.");
        Console.WriteLine($"That is {rate / peak:0%} of the {peak:F0} billion at which these cores peak.");
        Console.WriteLine($"For each pixel, non-local means takes {means / NonLocalMeans.Pixels / (denoise / pixels):F1} times as long.");
    }

    private static Entry OnItsFault(string key, Workload workload, Method method, Func<Workload, Evidence> check) =>
        new(key, () => workload.Apply(method.Fast()), LimitOf(key), () => check(workload));

    /// <summary>The learned judgement alone, from a thumbnail that is made beforehand.</summary>
    private static Action Verdict(BgraView source)
    {
        using var blocks = new BlockPool(typeof(Comparison));
        var thumbnail = new Thumbnail(new Scene(source, new Selection(source.Bounds), blocks, default), source.Bounds);
        return () => Core.Algorithms.Judgement.Verdict.On(new Features(thumbnail.Square(Features.Side)));
    }

    private static Bound? LimitOf(string key) => Allowed.TryGetValue(key, out var most) ? new Bound(Floats.Count == 16 ? most.Wide : most.Narrow, Yardstick) : null;

    /// <summary>Runs each entry once more to look at its result, and returns whether all did their work.</summary>
    private static bool Report(List<Entry> entries, Dictionary<string, double> times)
    {
        List<string> idle = [];
        Console.WriteLine($"{"",-20}{"ms",7}{"x CLAHE",9}  {"against its limit",-42}result");
        foreach (Entry entry in entries)
        {
            entry.Work();
            Evidence? evidence = entry.Check?.Invoke();
            if (evidence is { Counts: false }) idle.Add(entry.Key);
            string verdict = entry.Limit?.Judge(times[entry.Key] / (entry.Limit.Of is { } other ? times[other] : 1)) ?? "";
            Console.WriteLine($"{entry.Key,-20}{times[entry.Key],7:F1}{times[entry.Key] / times[Yardstick],9:F2}  {verdict,-42}{evidence?.Seen}".TrimEnd());
        }

        if (idle.Count > 0) Console.Error.WriteLine($"These times do not count, because the result is not the one they stand for: {string.Join(", ", idle)}.");
        return idle.Count == 0;
    }

    private sealed record Entry(string Key, Action Work, Bound? Limit = null, Func<Evidence>? Check = null);

    /// <summary>At most a multiple of another entry's time, or else of a millisecond. A peer's time is to be at least that.</summary>
    private sealed record Bound(double Multiple, string? Of, bool IsLeast = false)
    {
        public string Judge(double ratio) => $"{((IsLeast ? ratio >= Multiple : ratio <= Multiple) ? "met" : "MISSED"),-7}"
            + $"{ratio:F2} {(IsLeast ? "over" : "of")} {Multiple:F2} {(Of is null ? "ms" : $"x {Of}")}";
    }
}
