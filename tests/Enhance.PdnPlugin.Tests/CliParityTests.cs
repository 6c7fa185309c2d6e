using System.Diagnostics;
using System.Reflection;
using PaintDotNet.Effects;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The built plugin in the simulated host against the real command-line program.</summary>
public sealed class CliParityTests : IDisposable
{
    private static readonly string Cli = typeof(CliParityTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Cli").Value!;
    private static readonly string[] Rocket = [Repository.File("samples", "rocket.jpg")];
    private readonly DirectoryInfo output = Directory.CreateTempSubdirectory("enhance-parity-");

    [SharedTheory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Real_photos_get_the_same_pixels_with_the_fast_remover(string id) => AssertSamePixels(
        id, Built.Effect(id).CreateToken(("fast-noise-reduction", 1)), Directory.GetFiles(Repository.Shared("photos", "unpaired")),
        "--fast-noise-reduction");

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void A_noisy_photo_gets_the_same_pixels(string id) =>
        AssertSamePixels(id, Built.Effect(id).CreateToken(), [Repository.File("samples", "coffee-dark.jpg")]);

    [SharedTheory, InlineData("auto"), InlineData("denoise")]
    public void Whole_camera_photos_get_the_same_pixels(string id) => AssertSamePixels(
        id, Built.Effect(id).CreateToken(),
        [Repository.Shared("photos", "camera", "dim", "iso-12800.jpg"), Repository.Shared("photos", "camera", "sent", "room.jpg")]);

    [Fact]
    public void Changed_settings_give_the_same_pixels() =>
        AssertSamePixels("auto", Built.Effect("auto").CreateToken(("amount", 70), ("shadows", 30)), Rocket, "--amount", "70", "--shadows", "30");

    [Theory, MemberData(nameof(Built.Papers), MemberType = typeof(Built))]
    public void The_paper_s_check_box_gives_the_pixels_of_the_paper_preset(string id) =>
        AssertSamePixels(id, Built.Effect(id).CreateToken(("paper", 1)), Rocket, "--preset", "paper");

    public void Dispose() => output.Delete(recursive: true);

    private void AssertSamePixels(string id, PropertyBasedEffectConfigToken token, string[] photos, params string[] options)
    {
        Assert.NotEmpty(photos);
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [Cli, id, .. photos, "-o", output.FullName, "--format", "png", "--quiet", .. options]) { RedirectStandardError = true };
        using Process cli = Process.Start(start)!;
        string errors = cli.StandardError.ReadToEnd();
        cli.WaitForExit();
        Assert.True(cli.ExitCode == 0, errors);

        foreach (string photo in photos)
        {
            Picture fromCli = Pictures.Load(Path.Combine(output.FullName, Path.GetFileNameWithoutExtension(photo) + ".png"));
            using var plugin = new CheckedRun(Built.Effect(id), Pictures.Load(photo), document: Document.WithProfile(ImageFiles.Profile(photo)));
            Pictures.AssertSame(fromCli, plugin.Render(token), Path.GetFileName(photo));
        }
    }
}
