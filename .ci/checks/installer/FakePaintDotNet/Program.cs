// What Setup can see of Paint.NET: a program of that name and version that keeps a DLL loaded.
// usage: paintdotnet DLL STOP_FILE
System.Reflection.Assembly.LoadFrom(args[0]);
Console.WriteLine("loaded");
while (!File.Exists(args[1])) Thread.Sleep(100);
