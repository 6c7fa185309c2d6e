using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>One file to read and the file to make of it.</summary>
internal sealed record Job(string Input, string Output, ImageFormat Format)
{
    public string RealInput { get; } = RealPath.Of(Input);

    public string RealOutput { get; } = RealPath.Of(Output);

    public bool IsInPlace => RealPath.Comparer.Equals(RealInput, RealOutput);
}
