using Mono.Cecil;

namespace Enhance.BindingCheck;

/// <summary>What no reference shows: an override must find its virtual method, and a concrete type must leave nothing abstract.</summary>
internal static class Inheritance
{
    public static IEnumerable<string> Faults(ModuleDefinition module) => module.GetTypes().Where(type => !type.IsInterface).SelectMany(Faults);

    private static IEnumerable<string> Faults(TypeDefinition type)
    {
        if (type.BaseType?.Resolve() is { IsSealed: true }) yield return $"{type} derives from {type.BaseType}, which is sealed";

        Slot[] slots = [.. Lineage(type).SelectMany(SlotsOf)];
        foreach (Slot own in slots.Where(slot => slot.Method.DeclaringType == type && slot.Method is { IsVirtual: true, IsNewSlot: false }))
        {
            Slot? overridden = slots.FirstOrDefault(slot => slot.Method.DeclaringType != type && slot.Signature == own.Signature);
            if (overridden is null || overridden.Method.IsFinal) yield return $"{own.Method} has nothing to override";
        }

        if (type.IsAbstract) yield break;
        IEnumerable<Slot> promised = type.Interfaces.SelectMany(entry => Lineage(entry.InterfaceType).Take(1)).SelectMany(SlotsOf);
        foreach (Slot needed in slots.Concat(promised).Where(slot => slot.Method.IsAbstract))
        {
            // Only a type below the one that declares a method can fill it.
            if (!slots.TakeWhile(slot => slot != needed).Any(slot => slot.Fills(needed))) yield return $"{type} does not implement {needed.Method}";
        }
    }

    /// <summary>A type and its bases, nearest first, each with the type arguments that it was given.</summary>
    private static IEnumerable<(TypeDefinition Type, string[] Arguments)> Lineage(TypeReference start)
    {
        string[] arguments = [];
        for (TypeReference? link = start; link?.Resolve() is { } type; link = type.BaseType)
        {
            arguments = link is GenericInstanceType generic ? [.. generic.GenericArguments.Select(argument => Name(argument, arguments))] : [];
            yield return (type, arguments);
        }
    }

    private static IEnumerable<Slot> SlotsOf((TypeDefinition Type, string[] Arguments) level) =>
        from method in level.Type.Methods
        where method.IsVirtual || method.IsStatic
        let types = method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)
        select new Slot(method, $"{method.Name}`{method.GenericParameters.Count} {string.Join(' ', types.Select(type => Name(type, level.Arguments)))}");

    private static string Name(TypeReference type, string[] arguments) => type switch
    {
        GenericParameter { Type: GenericParameterType.Method } parameter => $"!!{parameter.Position}",
        GenericParameter parameter => arguments.ElementAtOrDefault(parameter.Position) ?? $"!{parameter.Position}",
        GenericInstanceType generic => $"{generic.ElementType}<{string.Join(',', generic.GenericArguments.Select(argument => Name(argument, arguments)))}>",
        TypeSpecification { IsFunctionPointer: false } wrapper => Name(wrapper.ElementType, arguments) + wrapper.FullName[wrapper.ElementType.FullName.Length..],
        _ => type.FullName,
    };

    private sealed record Slot(MethodDefinition Method, string Signature)
    {
        /// <summary>An abstract method that overrides another takes its duty over, and is then checked itself.</summary>
        public bool Fills(Slot needed) => Signature == needed.Signature || Method.Overrides.Any(named => named.Resolve() == needed.Method);
    }
}
