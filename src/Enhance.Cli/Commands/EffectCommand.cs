using System.CommandLine;
using Enhance.Cli.Files;
using Enhance.Cli.Imaging;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Commands;

/// <summary><c>enhance ID INPUT... -o OUTPUT</c></summary>
internal sealed class EffectCommand : ToolCommand
{
    private readonly Method method;
    private readonly SettingOptions settings;

    public EffectCommand(Method method)
        : base(method.Id, $"{method.Name}. {method.Summary}")
    {
        (this.method, settings) = (method, new SettingOptions(method));
        Declare([Files.Output, .. settings.All, Files.Recursive, Files.Format, Files.Quality, Files.Depth, Files.Overwrite, Files.MaxMegapixels, Files.Quiet]);
    }

    public override string Examples => $"""
        Examples:
          enhance {Name} photo.jpg -o better.jpg
          enhance {Name} shoot -o enhanced/ --recursive --amount 70
          enhance {Name} "*.tif" -o web/ --format jpeg --quality 90
        """ + (method.Citation is null ? "" : $"""

          enhance {Name} photo.png -o published.png --preset paper

        Paper:
          {method.Citation}
        """);

    public override int Run(ParseResult line, Streams streams, CancellationToken cancellation)
    {
        Settings chosen = settings.Read(line);
        var enhancer = new FileEnhancer(chosen, Files.CreateReader(line, cancellation, Files.ReadDepth(line)), Files.ReadQuality(line), line.GetValue(Files.Overwrite), cancellation);
        (string[] arguments, string output, ImageFormat? format) = (Files.ReadInputs(line), Files.ReadOutput(line), Files.ReadFormat(line));
        var inputs = new InputSearch(arguments, line.GetValue(Files.Recursive), output);
        IReadOnlyList<Job> jobs = OutputPlan.For(inputs, output, format);

        using WarmUp warmUp = WarmUp.Effect(chosen);
        var reporter = new Reporter(streams, line.GetValue(Files.Quiet));
        Summary.ReportProblems(inputs, reporter);
        int written = 0;
        reporter.Track(jobs.Count, step => Batch.Run(jobs, job => job.Input, Enhance, job =>
        {
            if (job is not null) written++;
            step(job is null ? null : $"{job.Input} -> {job.Output}");
        }, reporter, cancellation));

        if (inputs.HasSearched || jobs.Count > 1 || (streams.IsTerminal && written > 0)) reporter.Say(Summary.Of("enhanced", written, reporter.Failures, inputs));
        return reporter.ExitCode;

        Job Enhance(Job job, ICollection<string> warnings) => enhancer.Run(job, warnings, reporter.Advance);
    }
}
