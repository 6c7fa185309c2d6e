using Enhance.Core.Parameters;

namespace Enhance.Core;

/// <summary>One way to enhance a photo: its name, its controls, and the start of analysis.</summary>
public abstract class Method
{
    private protected Method()
    {
    }

    /// <summary>The CLI command.</summary>
    public abstract string Id { get; }

    /// <summary>The menu item.</summary>
    public abstract string Name { get; }

    /// <summary>One sentence on which photos it suits.</summary>
    public abstract string Summary { get; }

    /// <summary>The paper it comes from, by authors and title; null for our own method.</summary>
    public abstract string? Citation { get; }

    /// <summary>The controls, in dialog order.</summary>
    public abstract IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The two of them that are a place on the picture, if any are.</summary>
    public virtual PicturePoint? Point => null;

    /// <summary>Plain text for a dialog's help button.</summary>
    public string Help => HelpIn(text => text);

    /// <summary>The help's sentence on selections.</summary>
    internal virtual string UseOfSelection => "With a selection, automatic settings come from its pixels.";

    public Settings Defaults => new(this, parameter => parameter.Default);

    /// <summary>The published method; null for our own.</summary>
    public Settings? PaperPreset => Citation is null ? null : new(this, parameter => parameter.PaperValue);

    /// <summary>The <see cref="Help"/> in another language.</summary>
    /// <param name="translate">Gives the translation of a label or a sentence, which may hold {0}.</param>
    public string HelpIn(Func<string, string> translate) => HelpText.For(this, translate);

    /// <summary>Starts the analysis of one image and selection. It is cheap: the work is done when a renderer needs it.</summary>
    public abstract Analysis CreateAnalysis();

    /// <summary>Analyses a whole image and renders it, on all cores, into a separate image of the same size and either depth.</summary>
    public void Apply(BgraView source, BgraView destination, Settings settings, Selection? selection = null, CancellationToken cancellationToken = default)
    {
        using Analysis analysis = CreateAnalysis();
        analysis.RendersOnce = true;
        analysis.CreateRenderer(source, settings, selection, cancellationToken).RenderParallel(source, source.Bounds, destination, 0, cancellationToken);
    }

    public override string ToString() => Id;
}
