namespace PaintDotNet.PropertySystem;

/// <summary>A setting of a control or a window, which the host creates and a plugin fills in.</summary>
internal sealed class HostProperty<T>(object name, T defaultValue) : Property<T>(name, defaultValue);
