using Enhance.BindingCheck;
using Mono.Cecil;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The binding check passes on the stand-ins, and fails on each kind of change that a new Paint.NET could bring.</summary>
public sealed class BindingTests : IDisposable
{
    private const string Effects = "Effects.Core";
    private readonly string host = Directory.CreateTempSubdirectory("enhance-host-").FullName;

    public BindingTests()
    {
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory, "PaintDotNet.*.dll").Append(typeof(System.Drawing.Image).Assembly.Location))
            File.Copy(path, Path.Combine(host, Path.GetFileName(path)));
    }

    [Fact]
    public void The_plugin_binds_to_the_stand_ins() => AssertBinds();

    [Fact]
    public void A_member_that_moved_to_a_base_type_still_binds()
    {
        Change(Effects, "BitmapEffect", type =>
        {
            MethodDefinition getter = Method(type, "get_Environment");
            type.Properties.Clear();
            type.Methods.Remove(getter);
            type.BaseType.Resolve().Methods.Add(getter);
        });
        AssertBinds();
    }

    [Fact]
    public void A_missing_assembly_is_a_fault()
    {
        File.Delete(PathOf("Windows.Core"));
        AssertFault("the assembly PaintDotNet.Windows.Core is missing");
    }

    [Fact]
    public void A_folder_without_Paint_NET_is_a_fault()
    {
        File.Delete(PathOf(Effects));
        AssertFault("has no PaintDotNet.Effects.Core.dll");
    }

    [Fact]
    public void A_damaged_assembly_is_a_fault()
    {
        File.WriteAllText(PathOf("Core"), "Not a DLL");
        AssertFault("PaintDotNet.Core.dll is not a .NET assembly");
    }

    [Fact]
    public void A_folder_with_its_own_runtime_must_hold_all_of_it()
    {
        File.Copy(typeof(object).Assembly.Location, Path.Combine(host, "System.Private.CoreLib.dll"));
        AssertFault("Enhance.Core.dll: the assembly System.Runtime is missing");
    }

    [Fact]
    public void An_older_assembly_is_a_fault() =>
        AssertFault("Core", "ColorBgra", type => type.Module.Assembly.Name.Version = new Version(5, 13, 0, 0), "older than 5.100.0.0");

    [Fact]
    public void A_moved_type_is_a_fault() => AssertFault("Core", "ColorBgra", type => type.Namespace = "PaintDotNet.Legacy", "the type PaintDotNet.ColorBgra is missing");

    [Fact]
    public void A_hidden_type_is_a_fault() => AssertFault("Core", "ColorBgra", type => type.IsNotPublic = true, "ColorBgra is not public");

    [Fact]
    public void A_struct_that_became_a_class_is_a_fault() =>
        AssertFault("Core", "ColorBgra", type => type.BaseType = type.Module.TypeSystem.Object, "ColorBgra is not a struct");

    [Fact]
    public void A_changed_return_type_is_a_fault() =>
        AssertFault("Primitives", "RegionPtr`1", type => Method(type, "get_Stride").ReturnType = type.Module.TypeSystem.Int64, "get_Stride() is missing");

    [Fact]
    public void A_hidden_method_is_a_fault() => AssertFault("Core", "ColorBgra", type => Method(type, "FromBgr").IsAssembly = true, "is neither public nor protected");

    [Fact]
    public void A_method_that_is_no_longer_static_is_a_fault() => AssertFault("Core", "ColorBgra", type => Method(type, "FromBgr").HasThis = true, "Byte) is missing");

    [Fact]
    public void A_constructor_that_only_the_base_type_has_is_a_fault() =>
        AssertFault(Effects, "PropertyBasedBitmapEffect", type => type.Methods.Remove(Method(type, ".ctor")), "BitmapEffectOptions) is missing");

    [Fact]
    public void A_sealed_base_is_a_fault() => AssertFault(Effects, "PropertyBasedBitmapEffect", type => type.IsSealed = true, "which is sealed");

    [Fact]
    public void An_override_that_would_never_be_called_is_a_fault() =>
        AssertFault(Effects, "PropertyBasedBitmapEffect", type => Method(type, "OnCreateConfigUI").Name = "OnCreateDialog", "has nothing to override");

    [Theory]
    [InlineData(Effects, "BitmapEffect", "AutoEnhanceEffect does not implement")]
    [InlineData("Core", "IPluginSupportInfo", "SupportInfo does not implement")]
    public void A_new_abstract_method_is_a_fault(string assembly, string name, string message) => AssertFault(
        assembly,
        name,
        type => type.Methods.Add(new("OnNews", MethodAttributes.Public | MethodAttributes.Virtual | MethodAttributes.Abstract, type.Module.TypeSystem.Void)),
        message);

    [Fact]
    public void A_renumbered_enum_member_is_a_fault() =>
        AssertFault("Core", "ControlInfoPropertyNames", type => type.Fields.Single(field => field.Name == "Footnote").Constant = 99, "Footnote is the Int32 99, not the Int32 28");

    public void Dispose() => Directory.Delete(host, recursive: true);

    private static MethodDefinition Method(TypeDefinition type, string name) => type.Methods.Single(method => method.Name == name);

    private string PathOf(string assembly) => Path.Combine(host, $"PaintDotNet.{assembly}.dll");

    private void Change(string assembly, string typeName, Action<TypeDefinition> change)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(PathOf(assembly), new ReaderParameters(ReadingMode.Immediate) { InMemory = true });
        change(module.Types.Single(type => type.Name == typeName));
        module.Write(PathOf(assembly));
    }

    private void AssertBinds()
    {
        using var report = new StringWriter();
        Assert.True(Binding.Check(Plugin.BuiltFolder, host, report), report.ToString());
    }

    private void AssertFault(string assembly, string typeName, Action<TypeDefinition> change, string message)
    {
        Change(assembly, typeName, change);
        AssertFault(message);
    }

    private void AssertFault(string message)
    {
        using var report = new StringWriter();
        Assert.False(Binding.Check(Plugin.BuiltFolder, host, report));
        Assert.Contains(message, report.ToString(), StringComparison.Ordinal);
    }
}
