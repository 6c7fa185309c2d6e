using System.Runtime.InteropServices;
using Enhance.PluginInstaller;
using Enhance.PluginInstaller.Windows;

// The program usually runs from Downloads, where any DLL may lie.
[assembly: DefaultDllImportSearchPaths(DllImportSearchPath.System32)]

if (!OperatingSystem.IsWindows())
{
    Console.Error.WriteLine("Enhance Setup runs on Windows only.");
    return (int)ExitCode.Failed;
}

return (int)new Setup(new WindowsMachine(), new WindowsUser(), new Disk(), Payload.Embedded).Run(args);
