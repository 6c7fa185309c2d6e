namespace Enhance.PdnPlugin.Tests;

public sealed class FolderTests : IDisposable
{
    private const string Deps = "Enhance.PdnPlugin.deps.json";
    private static readonly string[] Shipped = ["CommunityToolkit.HighPerformance.dll", "Enhance.Core.dll", Deps, "Enhance.PdnPlugin.dll"];
    private readonly string copy = Directory.CreateTempSubdirectory("enhance-plugin-").FullName;

    public FolderTests()
    {
        foreach (string name in Shipped) File.Copy(Path.Combine(Plugin.BuiltFolder, name), Path.Combine(copy, name));
    }

    [Fact]
    public void The_built_folder_holds_only_what_is_shipped() =>
        Assert.Equal(Shipped, Directory.GetFileSystemEntries(Plugin.BuiltFolder).Select(Path.GetFileName).Order(StringComparer.Ordinal));

    [Fact]
    public void The_plugin_runs_on_its_own_copy_of_the_core()
    {
        var context = System.Runtime.Loader.AssemblyLoadContext.GetLoadContext(Built.Plugin.Effects[0].Type.Assembly)!;
        Assert.Equal(Path.Combine(Plugin.BuiltFolder, "Enhance.Core.dll"), context.Assemblies.Single(assembly => assembly.GetName().Name == "Enhance.Core").Location);
    }

    [Theory]
    [InlineData("PaintDotNet.Core.dll")]
    [InlineData("System.Drawing.Common.dll")]
    public void A_shipped_host_assembly_is_a_fault(string name)
    {
        File.Copy(Path.Combine(AppContext.BaseDirectory, name), Path.Combine(copy, name));
        AssertFault($"{name} must not be shipped");
    }

    [Fact]
    public void A_listed_host_assembly_is_a_fault()
    {
        string deps = Path.Combine(copy, Deps);
        File.WriteAllText(deps, File.ReadAllText(deps).Replace("Enhance.Core", "PaintDotNet.Core", StringComparison.Ordinal));
        AssertFault("must not list PaintDotNet");
    }

    [Theory]
    [InlineData(Deps, "exactly one .deps.json")]
    [InlineData("Enhance.PdnPlugin.dll", "Enhance.PdnPlugin.dll is missing")]
    [InlineData("Enhance.Core.dll", "Enhance.Core is not in the plugin folder")]
    public void A_missing_file_is_a_fault(string name, string message)
    {
        File.Delete(Path.Combine(copy, name));
        AssertFault(message);
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(copy, recursive: true);
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows())
        {
            // Windows keeps a loaded assembly locked until the process ends.
        }
    }

    private void AssertFault(string message)
    {
        using var report = new StringWriter();
        Assert.False(FolderCheck.Run(copy, report));
        Assert.Contains(message, report.ToString(), StringComparison.Ordinal);
    }
}
