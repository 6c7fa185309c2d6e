using Enhance.Cli.Benchmarks;

if (args is [Speed.BaselineCommand, string input, string output])
{
    Speed.RunBaseline(input, output);
    return 0;
}

if (args is not ([] or ["speed"] or ["memory"]))
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project tests/Enhance.Cli.Benchmarks [-- speed|memory]");
    return 2;
}

DirectoryInfo scratch = Directory.CreateTempSubdirectory("enhance-benchmark-");
try
{
    Console.WriteLine($"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}");
    string cli = Precompiled.Publish("src/Enhance.Cli", "enhance.dll", scratch.FullName);
    if (args is not ["memory"]) Speed.Report(cli, Precompiled.Publish("tests/Enhance.Cli.Benchmarks", "Enhance.Cli.Benchmarks.dll", scratch.FullName), scratch.CreateSubdirectory("speed").FullName);
    if (args is not ["speed"]) BatchMemory.Report(cli, scratch.CreateSubdirectory("memory").FullName);
    return 0;
}
finally
{
    scratch.Delete(recursive: true);
}
