using System.Globalization;
using Enhance.Quality;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is not ["table" or "photos" or "fit" or "cross-validate"])
{
    Console.Error.WriteLine("""
        Usage: Enhance.Quality COMMAND
          table           scores every effect and two other tools, as Markdown
          photos          Auto Enhance's score on each photo, its dependence on size, and its lift on the backlit ones
          fit             searches for the best constants, starting from the current ones
          cross-validate  scores each photo with constants fitted without its scene
        """);
    return 2;
}

if (!Directory.Exists(Repository.Shared("photos")))
{
    Console.Error.WriteLine($"The photo sets are not in {Repository.Shared("photos")}.");
    return 1;
}

Action<TextWriter> command = args[0] switch
{
    "table" => QualityTable.Write,
    "photos" => PhotoReport.Write,
    "fit" => FitReport.WriteBest,
    _ => FitReport.WriteCrossValidation,
};
command(Console.Out);
return 0;
