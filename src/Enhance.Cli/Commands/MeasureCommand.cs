using System.CommandLine;
using Enhance.Cli.Files;
using Enhance.Cli.Imaging;
using Enhance.Cli.Measures;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Commands;

/// <summary><c>enhance measure IMAGE... [--reference FILE_OR_FOLDER] [--json]</c></summary>
internal sealed class MeasureCommand : ToolCommand
{
    private readonly Option<string> reference = new("--reference")
    {
        HelpName = "FILE_OR_FOLDER",
        Description = "Adds PSNR, SSIM and the entropy difference against this file, or against each image's namesake in this folder.",
    };

    private readonly Option<bool> json = FileOptions.Flag("Print JSON instead of a table.", "--json");

    public MeasureCommand()
        : base("measure", "Print the brightness, contrast and quality measures that the papers use.")
    {
        Files.Recursive.Description = "Take subfolders too.";
        Files.Quiet.Description = "Print only the figures, warnings and errors.";
        Declare(reference, json, Files.Recursive, Files.MaxMegapixels, Files.Quiet);
    }

    public override string Examples => """
        Examples:
          enhance measure photo.jpg better.jpg
          enhance measure enhanced --reference shoot --json
        """;

    public override int Run(ParseResult line, Streams streams, CancellationToken cancellation)
    {
        PhotoReader reader = Files.CreateReader(line, cancellation);
        References? references = line.GetValue(reference) is { } path ? new References(path) : null;
        IReadOnlyList<Measure> measures = references is null ? Measure.OfOneImage : Measure.OfPair;
        var inputs = new InputSearch(Files.ReadInputs(line), line.GetValue(Files.Recursive));

        var reporter = new Reporter(streams, line.GetValue(Files.Quiet));
        Summary.ReportProblems(inputs, reporter);
        var results = new List<Measurement>();
        reporter.Track(inputs.Files.Count, step => Batch.Run(inputs.Files, file => file.Path, Take, result =>
        {
            if (result is not null) results.Add(result);
            step(null);
        }, reporter, cancellation));

        bool asJson = line.GetValue(json);
        foreach (string text in asJson ? [MeasureReport.Json(results, measures)] : MeasureReport.Table(results, measures)) streams.Output.WriteLine(text);
        if (!asJson && inputs.SkippedFiles + inputs.SkippedFolders > 0) reporter.Say(Summary.Of("measured", results.Count, reporter.Failures, inputs));
        return reporter.ExitCode;

        Measurement Take(InputFile file, ICollection<string> warnings)
        {
            using Photo photo = reader.Read(file.Path, warnings);
            string? referencePath = references?.For(file);
            using Photo? other = referencePath is null ? null : ReadReference(reader, referencePath, warnings);
            photo.RoundPixelsToEightBits();
            other?.RoundPixelsToEightBits();
            BgraView image = photo.Pixels.View, against = (other ?? photo).Pixels.View;
            ImagePair.RequireSameSize(image, against);
            return new Measurement(file.Path, referencePath, image.Width, image.Height, measures.ToDictionary(measure => measure, measure =>
            {
                cancellation.ThrowIfCancellationRequested();
                return measure.Take(image, against);
            }));
        }
    }

    private static Photo ReadReference(PhotoReader reader, string path, ICollection<string> warnings)
    {
        try
        {
            List<string> own = [];
            Photo photo = reader.Read(path, own);
            foreach (string warning in own) warnings.Add($"reference {path}: {warning}");
            return photo;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            throw new UserException($"reference {path}: {Failure.Describe(exception)}");
        }
    }
}
