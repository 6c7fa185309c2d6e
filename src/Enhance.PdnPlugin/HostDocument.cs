using Enhance.Core;
using PaintDotNet.Effects;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin;

/// <summary>What Paint.NET says about the document, in the core's terms.</summary>
internal static class HostDocument
{
    /// <summary>Paint.NET hands pixels over in the document's own profile. One that cannot be had is no reason to refuse the photo.</summary>
    public static ColourEncoding ReadEncoding(this IBitmapEffectEnvironment environment)
    {
        ReadOnlyMemory<byte> profile;
        try
        {
            profile = environment.Document.ColorContext?.GetProfileBytes() ?? default;
        }
        catch (Exception)
        {
            return ColourEncoding.Srgb;
        }

        return ColourEncoding.FromIcc(profile.Span);
    }

    /// <summary>By area, because even with nothing selected Paint.NET may report several scans.</summary>
    public static bool Covers(this IEffectSelectionInfo selection, PixelRect whole)
    {
        long area = 0;
        foreach (RectInt32 scan in selection.RenderScans) area += scan.ToPixelRect().Intersect(whole).PixelCount();
        return area >= whole.PixelCount();
    }
}
