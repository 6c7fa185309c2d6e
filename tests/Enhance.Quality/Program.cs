using System.Globalization;
using Enhance.Quality;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is not ["table" or "photos"])
{
    Console.Error.WriteLine("""
        Usage: Enhance.Quality COMMAND
          table   scores every effect and two other tools, as Markdown
          photos  Auto Enhance's worst photos, its casts, its lift on backlit photos, and its steadiness
        """);
    return 2;
}

if (!Directory.Exists(Repository.Shared("photos")))
{
    Console.Error.WriteLine($"The photo sets are not in {Repository.Shared("photos")}.");
    return 1;
}

if (args[0] == "table") QualityTable.Write(Console.Out);
else PhotoReport.Write(Console.Out);
return 0;
