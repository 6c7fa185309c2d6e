using System.Reflection;
using Enhance.PdnPlugin;
using PaintDotNet;

[assembly: PluginSupportInfo(typeof(SupportInfo))]

namespace Enhance.PdnPlugin;

/// <summary>What Paint.NET shows in an effect's tooltip and beside a plugin error.</summary>
public sealed class SupportInfo : IPluginSupportInfo
{
    private readonly Assembly assembly = typeof(SupportInfo).Assembly;

    public string? DisplayName => assembly.GetCustomAttribute<AssemblyProductAttribute>()?.Product;

    public string? Author => assembly.GetCustomAttribute<AssemblyCompanyAttribute>()?.Company;

    public string? Copyright => assembly.GetCustomAttribute<AssemblyCopyrightAttribute>()?.Copyright;

    public Version? Version => assembly.GetName().Version;

    /// <summary>The RepositoryUrl that the build was given, as a release is.</summary>
    public Uri? WebsiteUri =>
        Uri.TryCreate(assembly.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(item => item.Key == "RepositoryUrl")?.Value, UriKind.Absolute, out Uri? address)
            ? address
            : null;
}
