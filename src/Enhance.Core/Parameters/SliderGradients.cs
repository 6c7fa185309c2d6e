using System.Drawing;

namespace Enhance.Core.Parameters;

/// <summary>The colours of the sliders whose direction has one, from the left end to the right.</summary>
internal static class SliderGradients
{
    private static readonly Color Grey = Color.FromArgb(128, 128, 128), Neutral = Color.FromArgb(224, 224, 224);

    public static readonly Color[] BlackToWhite = [Color.Black, Color.White];

    public static readonly Color[] WhiteToBlack = [Color.White, Color.Black];

    public static readonly Color[] BlackToGrey = [Color.Black, Grey];

    public static readonly Color[] GreyToWhite = [Grey, Color.White];

    public static readonly Color[] GreyToVivid = [Grey, Color.FromArgb(240, 40, 40)];

    public static readonly Color[] BlueToAmber = [Color.FromArgb(50, 120, 240), Neutral, Color.FromArgb(255, 176, 32)];

    public static readonly Color[] GreenToMagenta = [Color.FromArgb(48, 184, 72), Neutral, Color.FromArgb(216, 56, 200)];
}
