using PaintDotNet.Effects;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The built plugin folder in the simulated host. Tests reach the plugin in no other way.</summary>
public static class Built
{
    public static Plugin Plugin { get; } = Plugin.Load(Plugin.BuiltFolder);

    public static TheoryData<string> Ids => [.. Methods.All.Select(method => method.Id)];

    public static TheoryData<string> Papers => [.. Methods.All.Where(method => method.PaperPreset is not null).Select(method => method.Id)];

    public static Method Method(string id) => Methods.Find(id)!;

    public static MenuItem Effect(string id) => Plugin[Method(id).Name];

    public static PropertyBasedEffectConfigToken Token(Settings settings) =>
        Effect(settings.Method.Id).CreateToken(settings.Method.Parameters.Select(parameter => settings.Method.Point switch
        {
            { } point when parameter == point.X => ($"{point.Id}.x", settings[parameter.Id] / 50 - 1),
            { } point when parameter == point.Y => ($"{point.Id}.y", settings[parameter.Id] / 50 - 1),
            _ => (parameter.Id, settings[parameter.Id]),
        }));

    /// <summary>The effect as its dialog opens.</summary>
    public static Picture Apply(string id, Picture picture, SelectionMask? selection = null) => CheckedRun.Apply(Effect(id), picture, Effect(id).CreateToken(), selection);
}
