using Mono.Cecil;

namespace Enhance.BindingCheck;

public static class Binding
{
    /// <summary>Reports each thing in a plugin folder that would not bind in the Paint.NET of another folder.</summary>
    /// <returns>Whether all was well.</returns>
    public static bool Check(string pluginFolder, string hostFolder, TextWriter report)
    {
        foreach ((string folder, string file) in new[] { (pluginFolder, "Enhance.PdnPlugin.dll"), (hostFolder, "PaintDotNet.Effects.Core.dll") })
        {
            if (File.Exists(Path.Combine(folder, file))) continue;
            report.WriteLine($"FAULT {folder} has no {file}");
            return false;
        }

        // Paint.NET brings its own .NET. A folder of stand-ins borrows the one that runs this program.
        bool hasRuntime = File.Exists(Path.Combine(hostFolder, "System.Private.CoreLib.dll"));
        string runtime = hasRuntime ? hostFolder : Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        using var host = new Folders(pluginFolder, hostFolder, runtime);
        using var standIns = new Folders(AppContext.BaseDirectory);
        try
        {
            int faults = Directory.GetFiles(pluginFolder, "*.dll").Order().Sum(path => CheckModule(host.Open(path).MainModule, standIns, report));
            report.WriteLine($"{faults} would not bind in {hostFolder}, with {(hasRuntime ? "its own .NET" : $".NET {Environment.Version}")}");
            return faults == 0;
        }
        catch (BadImageFormatException unreadable)
        {
            report.WriteLine($"FAULT {unreadable.Message}");
            return false;
        }
    }

    private static int CheckModule(ModuleDefinition module, Folders standIns, TextWriter report)
    {
        string[] faults = [.. References.Faults(module).Concat(Inheritance.Faults(module)).Concat(EnumValues.Faults(module, standIns)).Distinct()];
        foreach (string fault in faults) report.WriteLine($"FAULT {module.Name}: {fault}");
        report.WriteLine($"{module.Name}: {module.GetTypeReferences().Count()} types and {module.GetMemberReferences().Count()} members checked");
        return faults.Length;
    }
}
