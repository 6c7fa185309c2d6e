namespace Enhance.Core;

/// <summary>The pages of a dialog, in their order. A dialog has those that its controls name.</summary>
public enum ParameterTab
{
    /// <summary>What a photographer needs first.</summary>
    Basic,
    Colour,
    CleanUp,
    Advanced,
}
