namespace Enhance.PluginInstaller.Tests.Support;

public abstract class ComputerTest : IDisposable
{
    private protected Computer Pc { get; } = new();

    public void Dispose()
    {
        Pc.Dispose();
        GC.SuppressFinalize(this);
    }
}
