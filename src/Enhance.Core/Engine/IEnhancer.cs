namespace Enhance.Core.Engine;

/// <summary>A method's formula with its settings and statistics filled in. Immutable, so any thread may use it.</summary>
internal interface IEnhancer
{
    /// <summary>How far around a pixel it reads.</summary>
    int Margin { get; }

    /// <summary>Below 1 if it drains colours. What lies outside sRGB, which it does not see, is then drained alike.</summary>
    float ColourKept => 1;

    void Render(Block block, in PixelWriter output);
}
