using System.Reflection;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.SimulatedHost;

/// <summary>One effect class. As in Paint.NET, discovery, the dialog and each run use separate instances.</summary>
public sealed class MenuItem
{
    public MenuItem(Type type)
    {
        Type = type;
        PropertyBasedBitmapEffect effect = CreateInstance();
        (Name, _, Submenu, HasDialog) = effect.Menu;
        try
        {
            effect.Dispose();
        }
        catch (Exception exception)
        {
            throw new HostFaultException($"OnDispose threw on an unused {type.Name}: {exception.Message}", exception);
        }
    }

    public Type Type { get; }

    public string Name { get; }

    public string? Submenu { get; }

    public bool HasDialog { get; }

    public IPluginSupportInfo? SupportInfo =>
        (Type.GetCustomAttribute<PluginSupportInfoAttribute>() ?? Type.Assembly.GetCustomAttribute<PluginSupportInfoAttribute>())?.Create();

    /// <summary>The dialog's values after moving the named controls, and no others. A check box is 0 or 1, and a tab its index.</summary>
    /// <remarks>A point moves along its diagonal, or as NAME.x and NAME.y along one side.</remarks>
    public PropertyBasedEffectConfigToken CreateToken(params IEnumerable<(string Name, double Value)> changes) => new(CreateProperties(changes));

    /// <summary>The controls that are greyed after those moves.</summary>
    public IReadOnlyList<string> Greyed(params IEnumerable<(string Name, double Value)> changes) =>
        [.. CreateProperties(changes).Where(property => property.ReadOnly).Select(property => property.Name)];

    /// <summary>The menu entry, controls, rules and help, as text.</summary>
    public string DescribeDialog() => DialogText.Describe(this);

    /// <summary>Throws a <see cref="HostFaultException"/> if the dialog is badly wired or too large.</summary>
    public void CheckDialog() => DialogCheck.Check(this);

    public override string ToString() => Name;

    internal PropertyCollection CreateProperties(params IEnumerable<(string Name, double Value)> changes)
    {
        using PropertyBasedBitmapEffect effect = CreateInstance();
        PropertyCollection properties = effect.CreateProperties();
        foreach ((string name, double value) in changes)
        {
            Property property = properties[name.Split('.')[0]]
                ?? throw new ArgumentException($"{Name} has no control '{name}'.", nameof(changes));
            property.Value = property switch
            {
                BooleanProperty => value != 0,
                Int32Property => (int)value,
                DoubleVectorProperty point => new Pair<double, double>(
                    name.EndsWith(".y", StringComparison.Ordinal) ? point.ValueX : value,
                    name.EndsWith(".x", StringComparison.Ordinal) ? point.ValueY : value),
                TabContainerStateProperty => new TabContainerState { SelectedTabIndex = (int)value },
                _ => (object)value,
            };
        }

        return properties;
    }

    internal PropertyBasedBitmapEffect CreateInstance()
    {
        try
        {
            return (PropertyBasedBitmapEffect)Activator.CreateInstance(Type)!;
        }
        catch (TargetInvocationException exception)
        {
            throw new HostFaultException($"The constructor of {Type.Name} threw: {exception.GetBaseException().Message}", exception.InnerException);
        }
    }
}
