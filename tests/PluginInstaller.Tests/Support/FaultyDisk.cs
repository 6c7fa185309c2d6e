namespace Enhance.PluginInstaller.Tests.Support;

/// <summary>The real disk, except that a step throws whatever the rule gives for its number and path.</summary>
internal sealed class FaultyDisk(Func<int, string, Exception?> rule) : Disk
{
    private int steps;

    public bool HasFailed { get; private set; }

    public static FaultyDisk FailingAt(int step, Exception error) => new((number, _) => number == step ? error : null);

    /// <summary>Nothing reaches the disk from this step on, clean-up included, as when the process is killed.</summary>
    public static FaultyDisk DyingAt(int step) => new((number, _) => number >= step ? new OperationCanceledException("killed") : null);

    public static FaultyDisk Denying(string folder) =>
        new((_, path) => path.StartsWith(folder, StringComparison.Ordinal) ? new UnauthorizedAccessException($"Access to {path} is denied.") : null);

    public override void CreateFolder(string path) => Step(path, () => base.CreateFolder(path));

    public override void CheckNotInUse(string path) => Step(path, () => base.CheckNotInUse(path));

    public override void Move(string from, string to) => Step(to, () => base.Move(from, to));

    public override void Delete(string path) => Step(path, () => base.Delete(path));

    // Two steps, so that a fault can leave half a file.
    public override void Write(string path, byte[] content)
    {
        Step(path, () => base.Write(path, content[..(content.Length / 2)]));
        Step(path, () => File.WriteAllBytes(path, content));
    }

    private void Step(string path, Action step)
    {
        if (rule(steps++, path) is { } error)
        {
            HasFailed = true;
            throw error;
        }

        step();
    }
}
