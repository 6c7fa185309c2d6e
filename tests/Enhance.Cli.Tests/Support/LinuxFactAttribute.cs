namespace Enhance.Cli.Tests.Support;

/// <summary>For signals, resource limits, links and file names that Windows lacks or reserves.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "needs Linux";
}
