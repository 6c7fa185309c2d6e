using Enhance.Core.Algorithms.Area;
using Enhance.Core.Algorithms.Auto;
using Enhance.Core.Algorithms.Cast;
using Enhance.Core.Algorithms.Denoise;
using Enhance.Core.Algorithms.Haze;
using Enhance.Core.Algorithms.Indane;
using Enhance.Core.Algorithms.Nnae;
using Enhance.Core.Algorithms.Oblcae;
using Enhance.Core.Algorithms.Pnae;
using Enhance.Core.Algorithms.Snrf;

namespace Enhance.Core;

/// <summary>The catalogue of methods.</summary>
public static class Methods
{
    public static Method Auto { get; } = new AutoMethod();

    public static Method Cast { get; } = new CastMethod();

    public static Method Haze { get; } = new HazeMethod();

    public static Method Denoise { get; } = new DenoiseMethod();

    public static Method Area { get; } = new AreaMethod();

    public static Method Pnae { get; } = new PnaeMethod();

    public static Method Nnae { get; } = new NnaeMethod();

    public static Method Indane { get; } = new IndaneMethod();

    public static Method Oblcae { get; } = new OblcaeMethod();

    public static Method Snrf { get; } = new SnrfMethod();

    public static IReadOnlyList<Method> All { get; } = [Auto, Cast, Haze, Denoise, Area, Pnae, Nnae, Indane, Oblcae, Snrf];

    public static Method? Find(string id) => All.FirstOrDefault(method => method.Id == id);
}
