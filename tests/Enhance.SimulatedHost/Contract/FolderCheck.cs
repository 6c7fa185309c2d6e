namespace Enhance.SimulatedHost;

public static class FolderCheck
{
    /// <summary>Takes every effect of a plugin folder through the contract, and reports a line for each.</summary>
    /// <returns>Whether all was well.</returns>
    public static bool Run(string folder, TextWriter report)
    {
        (Plugin Checked, Plugin Twin) copies;
        try
        {
            copies = (Plugin.Load(folder), Plugin.Load(folder));
        }
        catch (Exception exception)
        {
            report.WriteLine($"FAULT {Describe(exception)}");
            return false;
        }

        int faults = copies.Checked.Effects.Count(item => !Passes(item, copies.Twin[item.Name], report));
        if (copies.Checked.Effects[0].SupportInfo is { } about)
            report.WriteLine($"{about.DisplayName} {about.Version?.ToString(3)}, support link: {about.WebsiteUri?.ToString() ?? "none"}");
        report.WriteLine($"{copies.Checked.Effects.Count} effects checked on .NET {Environment.Version}, {faults} faulty");
        return faults == 0;
    }

    private static bool Passes(MenuItem item, MenuItem twin, TextWriter report)
    {
        try
        {
            new Contract(item, twin).Check();
            string icon = OperatingSystem.IsWindowsVersionAtLeast(6, 1) ? $"icon of {IconCheck.Check(item)} pixels" : "icon not checked outside Windows";
            report.WriteLine($"ok    {item.Name}, {icon}");
            return true;
        }
        catch (Exception exception)
        {
            report.WriteLine($"FAULT {item.Name}: {Describe(exception)}");
            return false;
        }
    }

    private static string Describe(Exception exception) => exception is HostFaultException { InnerException: null } ? exception.Message : exception.ToString();
}
