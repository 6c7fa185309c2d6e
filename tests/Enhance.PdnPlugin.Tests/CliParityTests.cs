using System.Diagnostics;
using System.Reflection;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The built plugin in the simulated host against the real command-line program.</summary>
public sealed class CliParityTests : IDisposable
{
    private static readonly string Cli = typeof(CliParityTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Cli").Value!;
    private readonly DirectoryInfo output = Directory.CreateTempSubdirectory("enhance-parity-");

    [SharedTheory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Real_photos_get_the_same_pixels(string id) =>
        AssertSamePixels(Built.Method(id).Defaults, Directory.GetFiles(Repository.Shared("photos", "unpaired")));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Changed_settings_give_the_same_pixels(string id)
    {
        Method method = Built.Method(id);
        string[] preset = method.PaperPreset is null ? [] : ["--preset", "paper"];
        AssertSamePixels((method.PaperPreset ?? method.Defaults).With("amount", 70), [Repository.File("samples", "rocket.jpg")], [.. preset, "--amount", "70"]);
    }

    public void Dispose() => output.Delete(recursive: true);

    private void AssertSamePixels(Settings settings, string[] photos, params string[] options)
    {
        Assert.NotEmpty(photos);
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [Cli, settings.Method.Id, .. photos, "-o", output.FullName, "--format", "png", "--quiet", .. options]) { RedirectStandardError = true };
        using Process cli = Process.Start(start)!;
        string errors = cli.StandardError.ReadToEnd();
        cli.WaitForExit();
        Assert.True(cli.ExitCode == 0, errors);

        foreach (string photo in photos)
        {
            Picture fromCli = Pictures.Load(Path.Combine(output.FullName, Path.GetFileNameWithoutExtension(photo) + ".png"));
            Picture fromPlugin = CheckedRun.Apply(Built.Effect(settings.Method.Id), Pictures.Load(photo), Built.Token(settings));
            Pictures.AssertSame(fromCli, fromPlugin, Path.GetFileName(photo));
        }
    }
}
