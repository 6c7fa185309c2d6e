using Xunit;

namespace Enhance.TestSupport;

/// <summary>A fact that shows as skipped where the shared folder is absent.</summary>
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Repository.SharedSkipReason;
}
