namespace Enhance.PluginInstaller;

/// <summary>Scripts depend on these numbers: add new ones, never renumber.</summary>
internal enum ExitCode
{
    Done = 0,
    Failed = 1,
    BadArguments = 2,
    NotFound = 3,
    TooOld = 4,
    Running = 5,
    InUse = 6,
    AccessDenied = 7,
    DiskFull = 8,
    Cancelled = 9,
}
