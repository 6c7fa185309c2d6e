namespace Enhance.Cli;

/// <summary>A problem that the user can act on. The message is the cause, worded to follow "name: ".</summary>
internal sealed class UserException(string message) : Exception(message);
