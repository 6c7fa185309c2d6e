using Mono.Cecil;

namespace Enhance.BindingCheck;

/// <summary>Finds an assembly by name in the first folder that has it, and nowhere else. A missing one is null, as is all that it held.</summary>
internal sealed class Folders(params string[] folders) : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition> opened = [];

    public AssemblyDefinition Open(string path)
    {
        try
        {
            return opened.GetValueOrDefault(path) ?? (opened[path] = AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this }));
        }
        catch (BadImageFormatException cause)
        {
            throw new BadImageFormatException($"{path} is not a .NET assembly", cause);
        }
    }

    public AssemblyDefinition? Resolve(AssemblyNameReference name) =>
        folders.Select(folder => Path.Combine(folder, name.Name + ".dll")).FirstOrDefault(File.Exists) is { } path ? Open(path) : null;

    public AssemblyDefinition? Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (AssemblyDefinition assembly in opened.Values) assembly.Dispose();
    }
}
