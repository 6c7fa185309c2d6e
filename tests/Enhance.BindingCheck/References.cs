using Mono.Cecil;

namespace Enhance.BindingCheck;

/// <summary>Each assembly, type, method and field that a module names must exist, with that signature, and be open to it.</summary>
internal static class References
{
    public static IEnumerable<string> Faults(ModuleDefinition module) =>
    [
        .. module.AssemblyReferences.Select(name => Fault(name, module.AssemblyResolver.Resolve(name))).OfType<string>(),

        // Members first: only a signature tells the reader that a type is meant to be a struct.
        .. module.GetMemberReferences().Select(Fault).OfType<string>(),
        .. module.GetTypeReferences().Select(Fault).OfType<string>(),
    ];

    private static string? Fault(AssemblyNameReference wanted, AssemblyDefinition? found) =>
        found is null ? $"the assembly {wanted.Name} is missing"
        : found.Name.Version < wanted.Version ? $"{wanted.Name} is version {found.Name.Version}, older than {wanted.Version}"
        : null;

    private static string? Fault(TypeReference wanted) => wanted.Resolve() switch
    {
        null => $"the type {wanted} is missing from {wanted.Scope.Name}",
        { IsPublic: false, IsNestedPublic: false, IsNestedFamily: false, IsNestedFamilyOrAssembly: false } => $"the type {wanted} is not public",
        { IsValueType: false } when wanted.IsValueType => $"the type {wanted} is not a struct",
        _ => null,
    };

    private static string? Fault(MemberReference wanted)
    {
        // The runtime makes an array's methods, and the module's own generic types are listed here too.
        if (wanted.DeclaringType.IsArray || wanted.DeclaringType.GetElementType().IsDefinition) return null;
        return wanted.Resolve() switch
        {
            null => $"{wanted} is missing",
            MethodDefinition { IsPublic: false, IsFamily: false, IsFamilyOrAssembly: false } or FieldDefinition { IsPublic: false, IsFamily: false, IsFamilyOrAssembly: false } =>
                $"{wanted} is neither public nor protected",

            // The search goes on into base types, but constructors are not inherited.
            MethodDefinition { IsConstructor: true } found when found.DeclaringType != wanted.DeclaringType.Resolve() => $"{wanted} is missing",
            _ => null,
        };
    }
}
