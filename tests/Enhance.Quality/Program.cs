using System.Globalization;
using Enhance.Quality;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is not (["table"] or ["guards", ..]))
{
    Console.Error.WriteLine("""
        Usage: Enhance.Quality COMMAND
          table   scores every effect and two other tools, as Markdown
          guards  each guard's figure, limit and worst photos; it fails if one is missed. Further words choose guards by their start
        """);
    return 2;
}

if (!Directory.Exists(Repository.Shared("photos")))
{
    Console.Error.WriteLine($"The photo sets are not in {Repository.Shared("photos")}.");
    return 1;
}

if (args[0] == "table")
{
    QualityTable.Write(Console.Out);
    return 0;
}

int missed = 0;
foreach (Guard guard in Guard.All.Where(guard => args.Length == 1 || args[1..].Any(guard.Name.StartsWith)))
{
    Finding finding = guard.Measure();
    if (!guard.Holds(finding)) missed++;
    Console.WriteLine($"{(guard.Holds(finding) ? "met" : "MISSED"),-7}{guard.Describe(finding)}");
}

return missed == 0 ? 0 : 1;
