namespace Enhance.Core;

/// <summary>Two parameters that are a place on the picture, each in percent. A dialog shows one control for both.</summary>
public sealed class PicturePoint
{
    internal PicturePoint(string id, string label, string description, Parameter x, Parameter y) =>
        (Id, Label, Description, X, Y) = (id, label, description, x, y);

    /// <summary>The property name in Paint.NET.</summary>
    public string Id { get; }

    public string Label { get; }

    /// <summary>One short line to show under the control.</summary>
    public string Description { get; }

    /// <summary>From the left edge.</summary>
    public Parameter X { get; }

    /// <summary>From the top edge.</summary>
    public Parameter Y { get; }
}
