using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>Names every output before any work starts, and refuses a plan in which one file would destroy another.</summary>
internal static class OutputPlan
{
    public static IReadOnlyList<Job> For(InputSearch inputs, string output, ImageFormat? format)
    {
        bool isFolder = Path.EndsInDirectorySeparator(output) || Directory.Exists(output)
            || (ImageFormat.FromExtension(output) is null && (inputs.HasSearched || inputs.Files.Count > 1));
        if (isFolder && File.Exists(Path.TrimEndingDirectorySeparator(output))) throw new UserException($"{output} is a file, so it cannot be the output folder");

        ImageFormat? fileFormat = isFolder ? null : FormatOfFile(output, format, $"; for a folder, end it in {Path.DirectorySeparatorChar}");
        Job[] jobs =
        [
            .. inputs.Files
                .Select(file => fileFormat is null ? InFolder(file, output, format) : new Job(file.Path, output, fileFormat))
                .DistinctBy(job => $"{job.RealInput}\0{job.RealOutput}", RealPath.Comparer),
        ];
        RequireNoClash(jobs, isFolder);
        return jobs;
    }

    public static ImageFormat FormatOfFile(string output, ImageFormat? wanted = null, string hint = "")
    {
        ImageFormat format = ImageFormat.FromExtension(output) ?? throw new UserException($"the output {output} must end in .png, .jpg, .webp, .tif or .avif{hint}");
        return wanted is null || wanted == format ? format : throw new UserException($"--format asks for {wanted.Name}, but the output {output} is named as {format.Name}");
    }

    private static Job InFolder(InputFile file, string folder, ImageFormat? wanted)
    {
        ImageFormat? named = ImageFormat.FromExtension(file.Name);

        // A file of no known kind will fail when it is read, so any format will do for it.
        ImageFormat format = wanted ?? named ?? InputFile.Sniff(file.Path) ?? ImageFormat.Png;
        string name = named == format ? file.Name
            : named is null ? file.Name + format.Extensions[0]
            : Path.ChangeExtension(file.Name, format.Extensions[0]);
        return new Job(file.Path, Path.Join(folder, name), format);
    }

    private static void RequireNoClash(Job[] jobs, bool isFolder)
    {
        // Names that differ only in case are one file on Windows, on macOS and on any memory card.
        var byOutput = new Dictionary<string, Job>(StringComparer.OrdinalIgnoreCase);
        ILookup<string, Job> byInput = jobs.ToLookup(job => job.RealInput, RealPath.Comparer);
        foreach (Job job in jobs)
        {
            if (!byOutput.TryAdd(job.RealOutput, job) && byOutput[job.RealOutput] is var first && !(job.IsInPlace && first.IsInPlace))
            {
                string advice = isFolder ? "rename one, or enhance them into separate folders" : "give a folder as the output";
                throw new UserException($"{first.Input} and {job.Input} would both be written to {job.Output}; {advice}");
            }

            if (byInput[job.RealOutput].FirstOrDefault(other => other != job) is { } victim)
                throw new UserException($"the result for {job.Input} would replace {victim.Input}, which is also an input; choose another output");
        }
    }
}
