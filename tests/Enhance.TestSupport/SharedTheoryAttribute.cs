using Xunit;

namespace Enhance.TestSupport;

/// <summary>A theory that shows as skipped where the shared folder is absent.</summary>
public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Repository.SharedSkipReason;
}
