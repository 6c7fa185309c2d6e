namespace Enhance.PluginInstaller.Tests.Support;

/// <summary>A Windows PC in a temporary folder. Its Documents are redirected, and its paths have spaces and non-ASCII letters.</summary>
internal sealed class Computer : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("enhance-setup-").FullName;

    public Computer() => Machine.Documents = Directory.CreateDirectory(At("Zoë Müller", "OneDrive", "文档")).FullName;

    public FakeMachine Machine { get; } = new();

    public FakeUser User { get; } = new();

    public Disk Disk { get; set; } = new();

    public string Classic => At("Program Files", "paint.net");

    public string Portable => At("Clé USB", "paint.net [portable]");

    public string ClassicEffects => Path.Combine(Classic, "Effects");

    public string UserEffects => Path.Combine(Machine.Documents, "paint.net App Files", "Effects");

    public string ClassicHome => Path.Combine(ClassicEffects, "Enhance");

    public string UserHome => Path.Combine(UserEffects, "Enhance");

    public string PortableHome => Path.Combine(Portable, "Effects", "Enhance");

    public static void Put(string folder, string name, string content = "the user's own") =>
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(folder).FullName, name), content);

    public static void Put(string folder, SortedDictionary<string, string> files)
    {
        foreach ((string name, string content) in files) Put(folder, name, content);
    }

    /// <summary>Every file with its content and every folder, by relative path.</summary>
    public static SortedDictionary<string, string> Read(string folder) => new(Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories)
        .ToDictionary(path => Path.GetRelativePath(folder, path), path => File.Exists(path) ? File.ReadAllText(path) : "folder"));

    public string At(params string[] parts) => Path.Combine([root, .. parts]);

    public SortedDictionary<string, string> Everything() => Read(root);

    /// <summary>The folders, anywhere on the computer, that hold the plugin's DLL.</summary>
    public string[] PluginFolders() => [.. Directory.GetFiles(root, Release.Plugin, SearchOption.AllDirectories).Select(Paths.Parent)];

    public void AddClassic(string version = "5.109.9343")
    {
        Put(Classic, "paintdotnet.exe", version);
        Directory.CreateDirectory(ClassicEffects);
        Machine.ClassicFolder = Classic + Path.DirectorySeparatorChar;
    }

    public void AddStore(string version = "5.109.9343.0") =>
        Machine.StorePackages = [.. Machine.StorePackages, "Other.App_9.0.0.0_x64__abc", $"dotPDNLLC.paint.net_{version}_x64__h55e3w7q8jbva"];

    public void AddPortable(string version = "5.200.9739") => Put(Portable, "paintdotnet.exe", version);

    public ExitCode Run(params string[] arguments) => new Setup(Machine, User, Disk, Release.Payload).Run(arguments);

    public ExitCode RunQuietly(params string[] arguments)
    {
        int dialogs = User.Shown.Count;
        ExitCode code = Run([.. arguments, "--quiet"]);
        Assert.Equal(dialogs, User.Shown.Count);
        Assert.Equal(0, Machine.Elevations);
        return code;
    }

    public void AssertOnlyCopyIsIn(string folder)
    {
        Assert.Equal([folder], PluginFolders());
        Assert.Equal(Release.New, Read(folder));
    }

    public void AssertRefused(ExitCode expected, string words, params string[] arguments)
    {
        SortedDictionary<string, string> before = Everything();
        Assert.Equal(expected, RunQuietly(arguments));
        Assert.Contains(words, User.LastPrinted, StringComparison.Ordinal);
        Assert.True(User.Printed[^1].IsError);
        Assert.Equal(before, Everything());
    }

    public void Dispose() => Directory.Delete(root, recursive: true);
}
