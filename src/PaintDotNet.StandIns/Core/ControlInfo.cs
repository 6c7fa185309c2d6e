namespace PaintDotNet.IndirectUI;

public abstract class ControlInfo
{
    internal abstract IReadOnlyList<PropertyControl> Controls { get; }

    /// <summary>Throws where Paint.NET may only return false, so that a setting which would be ignored fails a test.</summary>
    public bool SetPropertyControlValue(object propertyName, object controlPropertyName, object? propertyValue)
    {
        PropertyControl control = Controls.Single(candidate => candidate.Property.Name == propertyName.ToString());
        (control.Settings[controlPropertyName] ?? throw new ArgumentException($"The control of {propertyName} has no {controlPropertyName}.")).Value = propertyValue;
        return true;
    }
}
