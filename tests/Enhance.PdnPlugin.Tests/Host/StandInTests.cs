using System.Reflection;
using System.Text.RegularExpressions;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The binding check covers what the plugin refers to. This covers what it leaves open: how the stand-ins' types derive from each other.</summary>
public sealed class StandInTests
{
    [SharedFact]
    public void Every_public_type_has_the_published_assembly_and_bases()
    {
        ILookup<string, string[]> published = File.ReadLines(Repository.Shared("paintdotnet", "api-5.1.9.tsv"))
            .Select(line => line.Split('\t')).Where(cells => cells[1] == "type").ToLookup(cells => cells[0]);
        Type[] types = [.. Directory.GetFiles(AppContext.BaseDirectory, "PaintDotNet.*.dll")
            .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())];

        Assert.NotEmpty(types);
        Assert.All(types, type =>
        {
            string[] row = Assert.Single(published[type.FullName!]);
            Assert.Equal(row[2], type.Assembly.GetName().Name);
            string bases = row[3].Split(" where ")[0].Split(" : ").ElementAtOrDefault(1) ?? "";
            if (type.IsClass && type.BaseType != typeof(object)) Assert.Matches($@"^{Pattern(type.BaseType!)}", bases);
            if (!type.IsEnum) Assert.All(type.GetInterfaces(), parent => Assert.Matches(Pattern(parent), bases));
        });
    }

    private static string Pattern(Type type) => $@"\b{Regex.Escape(type.Name.Split('`')[0])}{(type.IsGenericType ? "<" : "(,|$)")}";
}
