namespace PaintDotNet;

[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class, Inherited = false)]
public class PluginSupportInfoAttribute(Type pluginSupportInfoOrProviderType) : Attribute
{
    internal IPluginSupportInfo Create() => (IPluginSupportInfo)Activator.CreateInstance(pluginSupportInfoOrProviderType)!;
}
