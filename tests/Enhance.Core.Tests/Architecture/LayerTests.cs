namespace Enhance.Core.Tests.Architecture;

/// <summary>The layers of CONTRIBUTING.md: a part uses only itself and the rows below its own.</summary>
public class LayerTests
{
    private static readonly string[][] CoreRows =
    [
        ["Methods.cs"],
        [.. Methods.All.Select(method => $"Algorithms/{method.Id}/")],
        ["Algorithms/"],
        ["Method.cs Analysis.cs Renderer.cs Parameters/"],
        ["Noise/"],
        ["Filters/", "Statistics/", "Networks/"],
        ["Engine/"],
        ["Simd/"],
        ["Pixels/"],
    ];

    private static readonly string[][] CliRows =
    [
        ["Program.cs"],
        ["Commands/"],
        ["Files/", "Measures/", "Sheets/"],
        ["Imaging/"],
        ["Containers/"],
        ["Metadata/", "Terminal/"],
        ["ExitCode.cs Failure.cs RealPath.cs StreamExtensions.cs UserException.cs Wording.cs"],
    ];

    private static readonly SourceReferences Core = SourceReferences.OfProject("Enhance.Core");

    [Fact]
    public void The_core_refers_only_downwards() => Assert.Empty(Breaches(Core, CoreRows));

    [Fact]
    public void The_command_line_refers_only_downwards() => Assert.Empty(Breaches(SourceReferences.OfProject("Enhance.Cli"), CliRows));

    [Fact]
    public void Internal_types_take_their_folders_namespace_and_public_ones_the_root() => Assert.All(Core.Types(), type =>
        Assert.Equal(string.Join('.', ["Enhance.Core", .. type.IsPublic ? [] : type.Path.Split('/')[..^1]]), type.Namespace));

    [Theory]
    [InlineData("Pixels/A.cs", "Engine/B.cs", 1)]
    [InlineData("Algorithms/Nnae/A.cs", "Algorithms/Pnae/B.cs", 1)]
    [InlineData("Algorithms/A.cs", "Algorithms/Auto/B.cs", 1)]
    [InlineData("Filters/A.cs", "Statistics/B.cs", 1)]
    [InlineData("Algorithms/Nnae/A.cs", "Algorithms/B.cs", 0)]
    public void A_reference_upwards_or_sideways_is_found(string user, string used, int breaches)
    {
        var sources = new SourceReferences([(user, "class A { int x = B.One; }"), (used, "class B { public const int One = 1; }")]);

        Assert.Equal(breaches, Breaches(sources, CoreRows).Count);
    }

    private static List<string> Breaches(SourceReferences sources, string[][] rows) =>
    [
        .. from use in sources.Uses()
           let user = Place(use.From, rows)
           let used = Place(use.To, rows)
           where user != used && used.Row <= user.Row
           select $"{use.From} uses {use.To}",
    ];

    private static (int Row, string Part) Place(string path, string[][] rows)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            string? part = rows[row].FirstOrDefault(part => part.Split(' ').Any(start => path.StartsWith(start, StringComparison.OrdinalIgnoreCase)));
            if (part is not null) return (row, part);
        }

        throw new InvalidOperationException($"{path} is in no layer.");
    }
}
