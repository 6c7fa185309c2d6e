using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Enhance.Core.Tests.Architecture;

/// <summary>Which source file uses which, as the compiler resolves names. Constants count too, though they leave no trace in a DLL.</summary>
internal sealed class SourceReferences
{
    private const string ImplicitUsings =
        "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic; global using System.Threading;";

    private readonly CSharpCompilation compilation;

    public SourceReferences(IEnumerable<(string Path, string Text)> files)
    {
        IEnumerable<MetadataReference> framework = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(path => !path.Contains(".Native", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        compilation = CSharpCompilation.Create(
            "Examined",
            files.Append((Path: "", Text: ImplicitUsings)).Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)),
            framework,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    public static SourceReferences OfProject(string name)
    {
        string folder = Repository.File("src", name);
        return new SourceReferences(Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(folder, path).Replace('\\', '/'), Text: File.ReadAllText(path)))
            .Where(file => file.Path.Split('/')[0] is not ("bin" or "obj")));
    }

    public List<(string From, string To)> Uses() =>
    [
        .. (from tree in compilation.SyntaxTrees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes(node => node is not UsingDirectiveSyntax).OfType<SimpleNameSyntax>()
            let found = model.GetSymbolInfo(name)
            from symbol in found.Symbol is null ? found.CandidateSymbols : [found.Symbol]
            where symbol is not INamespaceSymbol
            from declaration in symbol.DeclaringSyntaxReferences
            select (tree.FilePath, declaration.SyntaxTree.FilePath)).Distinct(),
    ];

    public IEnumerable<(string Path, string Namespace, bool IsPublic)> Types() =>
        from type in compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type)
        where type.ContainingType is null
        select (type.Locations[0].SourceTree!.FilePath, type.ContainingNamespace.ToDisplayString(), type.DeclaredAccessibility == Accessibility.Public);
}
