using Mono.Cecil;

namespace Enhance.BindingCheck;

/// <summary>Enum members are compiled in as numbers, so the host must give them the values, and the width, that the stand-ins do.</summary>
internal static class EnumValues
{
    public static IEnumerable<string> Faults(ModuleDefinition module, Folders standIns) =>
        from reference in module.GetTypeReferences()
        where reference.Scope.Name.StartsWith("PaintDotNet.", StringComparison.Ordinal)
        let assumed = standIns.Resolve((AssemblyNameReference)reference.Scope)?.MainModule.GetType(reference.FullName)
        let actual = reference.Resolve()
        where assumed is { IsEnum: true } && actual is not null
        from member in assumed.Fields
        where member.HasConstant
        let value = actual.Fields.FirstOrDefault(field => field.Name == member.Name)?.Constant
        where !member.Constant.Equals(value)
        select $"{reference}.{member.Name} is {Show(value)}, not {Show(member.Constant)}";

    private static string Show(object? value) => value is null ? "missing" : $"the {value.GetType().Name} {value}";
}
