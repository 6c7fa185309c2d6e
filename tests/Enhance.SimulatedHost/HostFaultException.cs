namespace Enhance.SimulatedHost;

/// <summary>The plugin did something that Paint.NET forbids, or that would show the user a wrong picture.</summary>
public sealed class HostFaultException(string message, Exception? cause = null) : Exception(message, cause);
