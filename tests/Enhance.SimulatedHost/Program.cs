using Enhance.SimulatedHost;

if (args is not [string folder] || folder.StartsWith('-'))
{
    Console.Error.WriteLine("Usage: Enhance.SimulatedHost PLUGIN_FOLDER");
    Console.Error.WriteLine("Drives every effect in the folder as Paint.NET would. Exit codes: 0 no fault, 1 a fault, 2 bad usage.");
    return 2;
}

return FolderCheck.Run(folder, Console.Out) ? 0 : 1;
