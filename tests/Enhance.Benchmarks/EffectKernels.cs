using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;

namespace Enhance.Benchmarks;

/// <summary>Each effect's row kernel on one thread, without its analysis. Times are per pixel.</summary>
[SuppressMessage("Design", "CA1001", Justification = "BenchmarkDotNet calls Cleanup.")]
public class EffectKernels
{
    private const int Width = 1024, Height = 512;

    private Workload workload = null!;
    private Analysis analysis = null!;
    private Renderer plain = null!, denoising = null!;

    public static IEnumerable<string> Effects => Methods.All.Select(method => method.Id);

    [ParamsSource(nameof(Effects))]
    public string Effect { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        Method method = Methods.Find(Effect)!;
        workload = new Workload(Width, Height);
        analysis = method.CreateAnalysis();
        plain = analysis.CreateRenderer(workload.Source, method.Whole().With("noise-reduction", 0));
        denoising = analysis.CreateRenderer(workload.Source, method.Fast());
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        analysis.Dispose();
        workload.Dispose();
    }

    [Benchmark(OperationsPerInvoke = Width * Height)]
    public void Plain() => workload.Render(plain, workload.Source.Bounds);

    [Benchmark(OperationsPerInvoke = Width * Height)]
    public void Denoising() => workload.Render(denoising, workload.Source.Bounds);
}
