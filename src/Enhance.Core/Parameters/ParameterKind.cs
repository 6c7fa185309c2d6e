namespace Enhance.Core;

public enum ParameterKind
{
    Number,
    WholeNumber,

    /// <summary>0 is off and 1 is on.</summary>
    Toggle,
}
