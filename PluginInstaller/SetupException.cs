namespace Enhance.PluginInstaller;

/// <summary>A failure in the user's terms: the message says what is wrong, the advice what to do.</summary>
internal sealed class SetupException(ExitCode code, string message, string advice) : Exception(message)
{
    public ExitCode Code { get; } = code;

    public string Advice { get; } = advice;
}
