using Enhance.Core.Engine;
using Enhance.SimulatedHost;
using PaintDotNet.Effects;

namespace Enhance.Benchmarks.Limits;

/// <summary>The built plugin, in the simulated host, with the schedule that it asks for.</summary>
internal static class Hosted
{
    private static readonly Lazy<Plugin> Built = new(() => Plugin.Load(Plugin.BuiltFolder));

    public static Figure[] Overhead(Trial trial)
    {
        PropertyBasedEffectConfigToken token = Token(trial.Defaults);
        double[] times = Timing.Interleaved(trial.Rounds, trial.Apply, () =>
        {
            using EffectRun run = Open(trial);
            run.SetToken(token);
            run.Render(Buffer(trial.Workload.Destination));
        });
        return [Figure.AtMost("through the host / the core alone", times[1] / times[0], 1.25, $"{times[1]:F1} ms")];
    }

    /// <summary>From opening the effect, with nothing cleaned yet, to its first tile.</summary>
    public static Figure[] Opening(Trial trial)
    {
        if (!trial.IsLearned) return [];
        using var clahe = new Clahe(trial.Workload.Source);
        PropertyBasedEffectConfigToken token = Token(trial.Defaults);
        double[] times = Timing.Interleaved(trial.Rounds, clahe.Run, () =>
        {
            using EffectRun run = Open(trial);
            run.SetToken(token);
            run.RenderTile(run.Tiles[0], Buffer(trial.Workload.Destination));
        });
        return [Figure.AtMost("first tile after opening / CLAHE", times[1] / times[0], 1, $"{times[1]:F1} ms")];
    }

    /// <summary>The host hands neighbouring tiles to its threads, so both want the same cleaned tile at once.</summary>
    public static Figure[] TwoThreads(Trial trial)
    {
        PropertyBasedEffectConfigToken token = Token(trial.Defaults);
        Action On(int threads) => () =>
        {
            using EffectRun run = Open(trial);
            run.SetToken(token);
            PixelBuffer destination = Buffer(trial.Workload.Destination);
            BandScheduler.Run(run.Tiles.Count, threads, tile => run.RenderTile(run.Tiles[tile], destination), default);
        };
        double[] times = Timing.Interleaved(trial.FewRounds, On(1), On(2));
        return [Figure.AtLeast("speed on two host threads / on one", times[0] / times[1], 1.7, $"{times[1]:F0} ms")];
    }

    /// <summary>Moves every slider by a step and to both ends, and reports the slowest move.</summary>
    public static Figure[] SliderMove(Trial trial)
    {
        using var clahe = new Clahe(trial.Workload.Source);
        double yardstick = Timing.Interleaved(trial.Rounds, clahe.Run)[0];
        (double time, string move) = (
            from slider in trial.Method.Parameters
            where slider.Kind != ParameterKind.Toggle
            from value in new[] { slider.Minimum, slider.Default - slider.Step, slider.Default + slider.Step, slider.Maximum }.Distinct()
            where slider.Accepts(value) && value != slider.Default
            select (Timing.Median(trial.FewRounds, () => FirstTile(trial, slider, value)), $"{slider.Id} to {value:0.###}")).Max();
        return [Figure.AtMost("first tile after the worst move / CLAHE", time / yardstick, trial.IsLearned ? 1 : 0.5,
            $"{move}: {time:F1} ms")];
    }

    /// <summary>Opens the effect anew, so that no earlier visit to this value can have been cached.</summary>
    private static double FirstTile(Trial trial, Parameter slider, double value)
    {
        using EffectRun run = Open(trial);
        void Preview(PropertyBasedEffectConfigToken token)
        {
            run.SetToken(token);
            run.RenderTile(run.Tiles[0], Buffer(trial.Workload.Destination));
        }

        // The dialog opens at the defaults, and Automatic has to be unticked before a slider that it chooses will move.
        Preview(Token(trial.Defaults));
        Preview(Token(trial.Defaults.With(slider.Id, slider.Default)));
        PropertyBasedEffectConfigToken moved = Token(trial.Defaults.With(slider.Id, value));
        return Timing.Once(() => Preview(moved));
    }

    private static EffectRun Open(Trial trial) => new(Built.Value[trial.Method.Name], Buffer(trial.Workload.Source));

    private static PropertyBasedEffectConfigToken Token(Settings settings) => Built.Value[settings.Method.Name].CreateToken(
        from parameter in settings.Method.Parameters
        where settings[parameter.Id] != parameter.Default
        orderby parameter.Kind != ParameterKind.Toggle
        select InDialog(settings.Method.Point, parameter, settings[parameter.Id]));

    /// <summary>A point is one control, which counts from -1 to 1.</summary>
    private static (string Name, double Value) InDialog(PicturePoint? point, Parameter parameter, double value) =>
        point is not null && (parameter == point.X || parameter == point.Y)
            ? ($"{point.Id}.{(parameter == point.X ? 'x' : 'y')}", value / 50 - 1)
            : (parameter.Id, value);

    private static PixelBuffer Buffer(BgraView view) => new(view.FirstRow, view.Width, view.Height, (int)view.Stride);
}
