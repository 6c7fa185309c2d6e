using System.Reflection;
using Xunit.Sdk;

namespace Enhance.Core.Tests;

/// <summary>Runs a theory with the id of every method, followed by the given arguments.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class EachMethodAttribute(params object[] arguments) : DataAttribute
{
    public object[] Arguments => arguments;

    public bool PapersOnly { get; set; }

    public bool BrighteningOnly { get; set; }

    /// <summary>Only the methods that have this parameter.</summary>
    public string? With { get; set; }

    public string? Except { get; set; }

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        from method in Methods.All
        where (!PapersOnly || method.PaperPreset is not null) && (With is null || method.Has(With))
        where (!BrighteningOnly || method.Brightens()) && method.Id != Except
        select (object[])[method.Id, .. arguments];
}
