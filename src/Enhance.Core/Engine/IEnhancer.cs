namespace Enhance.Core.Engine;

/// <summary>A method's formula with its settings and statistics filled in. Immutable, so any thread may use it.</summary>
internal interface IEnhancer
{
    /// <summary>How far around a pixel it reads.</summary>
    int Margin { get; }

    /// <summary>Whether it starts from <see cref="Block.Luma"/>, which noise reduction can make on the way for less.</summary>
    bool ReadsLuma => true;

    /// <summary>How many times brighter a flat area of this grey comes out; noise reduction follows it.</summary>
    float GainOfGrey(float grey);

    /// <summary>Below 1 if it drains colours. What lies outside sRGB, which it does not see, is then drained alike.</summary>
    float ColourKept => 1;

    void Render(Block block, in PixelWriter output);
}
