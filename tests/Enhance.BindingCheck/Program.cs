using Enhance.BindingCheck;

if (args is not [string plugin, string host])
{
    Console.Error.WriteLine("Usage: Enhance.BindingCheck PLUGIN_FOLDER PAINT_NET_FOLDER");
    Console.Error.WriteLine("Resolves all that the plugin's DLLs refer to against that Paint.NET, without running either. Exit codes: 0 no fault, 1 a fault, 2 bad usage.");
    return 2;
}

return Binding.Check(plugin, host, Console.Out) ? 0 : 1;
