using System.Reflection;
using System.Runtime.Loader;

namespace Enhance.SimulatedHost;

/// <summary>Takes what the .deps.json lists from the folder, and only .NET and Paint.NET from the host.</summary>
internal sealed class PluginLoadContext(string pluginPath) : AssemblyLoadContext(pluginPath)
{
    private readonly AssemblyDependencyResolver resolver = new(pluginPath);

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (resolver.ResolveAssemblyToPath(assemblyName) is { } path) return LoadFromAssemblyPath(path);
        string name = assemblyName.Name!;

        // By name alone, because a plugin built against a real installation asks for a higher version than the stand-ins have.
        if (name.StartsWith("PaintDotNet.", StringComparison.Ordinal)) return Default.LoadFromAssemblyName(new AssemblyName(name));
        if (name.StartsWith("System.", StringComparison.Ordinal)) return null;

        // Falling back would find the test program's own copy and hide the gap.
        throw new HostFaultException($"{name} is not in the plugin folder, or not in its .deps.json.");
    }
}
