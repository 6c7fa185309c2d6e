namespace Enhance.PluginInstaller.Files;

/// <summary>Tells file errors apart by their Windows codes.</summary>
internal static class FileErrors
{
    public const int SharingViolation = unchecked((int)0x80070020);
    public const int DiskFull = unchecked((int)0x80070070);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int MappedFile = unchecked((int)0x800704C8);
    private const int HandleDiskFull = unchecked((int)0x80070027);
    private const int QuotaExceeded = unchecked((int)0x8007050F);

    public static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException;

    public static bool IsInUse(Exception error) => error.HResult is SharingViolation or LockViolation or MappedFile;

    public static bool IsDiskFull(Exception error) => error.HResult is DiskFull or HandleDiskFull or QuotaExceeded;
}
