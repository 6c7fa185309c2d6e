namespace Enhance.TestSupport;

/// <summary>Finds files in the checkout, and in the shared folder beside it.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Why tests of the shared folder are skipped. Never in CI, where a missing folder must fail them.</summary>
    public static string? SharedSkipReason { get; } =
        Directory.Exists(Shared()) || Environment.GetEnvironmentVariable("ENHANCE_REQUIRE_SHARED") == "1" ? null : "needs ../shared";

    public static string File(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string Shared(params string[] parts) => Path.GetFullPath(Path.Combine([Root, "..", "shared", .. parts]));

    private static string FindRoot()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (System.IO.File.Exists(Path.Combine(folder.FullName, "Enhance.PdnPlugin.sln"))) return folder.FullName;
        }

        throw new InvalidOperationException($"{AppContext.BaseDirectory} is not inside a checkout.");
    }
}
