using Enhance.Cli.Commands;
using Enhance.Cli.Terminal;

// The tests' own use of libvips would mix its messages into those that the decoder under test is reading.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Enhance.Cli.Tests.Support;

/// <summary>Gives each test an empty folder, and runs the command line in this process.</summary>
public abstract class CliTest : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("enhance-test-");

    public void Dispose()
    {
        root.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Outcome Run(params string[] arguments) => RunOn(terminal: false, arguments);

    protected static Outcome RunOn(bool terminal, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int exitCode = CommandLine.Run(arguments, new Streams(output, error, terminal), CancellationToken.None);
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    protected string At(string name) => Path.Join(root.FullName, name.Replace('/', Path.DirectorySeparatorChar));

    protected string Put(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllBytes(At(name), content);
        return At(name);
    }

    /// <summary>A small dark photo, in the format of its extension.</summary>
    protected string Put(string name) => Put(name, Pictures.Dark().WriteToBuffer(Path.GetExtension(name).ToLowerInvariant()));

    /// <summary>Every file below a folder, hidden ones included.</summary>
    protected string[] FilesIn(string folder) => Directory.Exists(At(folder))
        ? [.. Directory.GetFiles(At(folder), "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(At(folder), file).Replace('\\', '/')).Order(StringComparer.Ordinal)]
        : [];

    /// <summary>Passes a file through with --amount 0, which must succeed.</summary>
    protected Outcome PassThrough(string input, string output, params string[] options) =>
        Run(["pnae", input, "-o", At(output), "--amount", "0", "--overwrite", .. options]).Succeeded();

    protected Image Open(string name) => Pictures.Open(At(name));
}
