using PaintDotNet.PropertySystem;

namespace PaintDotNet.IndirectUI;

public struct TabContainerState
{
    internal int SelectedTabIndex { get; init; }
}

public abstract class ControlInfoStateProperty<TState> : Property<TState>
    where TState : struct
{
    private protected ControlInfoStateProperty(object name)
        : base(name, default)
    {
    }
}

public sealed class TabContainerStateProperty(object name) : ControlInfoStateProperty<TabContainerState>(name);

public abstract class StatefulControlInfo<TState, TStateProperty> : ControlInfo
    where TState : struct
    where TStateProperty : Property<TState>
{
    private protected StatefulControlInfo(TStateProperty stateProperty) => State = stateProperty;

    internal TStateProperty State { get; }
}

public sealed class TabContainerControlInfo(TabContainerStateProperty stateProperty) : StatefulControlInfo<TabContainerState, TabContainerStateProperty>(stateProperty)
{
    public TabPageControlInfo AddTab(TabPageControlInfo controlInfo) => Add(controlInfo);
}

public sealed class TabPageControlInfo : ControlInfo
{
    public string? Text { get; set; }

    public T AddChildControl<T>(T controlInfo)
        where T : ControlInfo => Add(controlInfo);
}
