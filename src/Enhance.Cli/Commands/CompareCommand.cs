using System.CommandLine;
using Enhance.Cli.Files;
using Enhance.Cli.Imaging;
using Enhance.Cli.Metadata;
using Enhance.Cli.Sheets;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Commands;

/// <summary><c>enhance compare IMAGE -o SHEET.png</c></summary>
internal sealed class CompareCommand : ToolCommand
{
    private readonly PresetOption preset = new();

    public CompareCommand()
        : base("compare", "Write a labelled sheet of one photo under every effect, to pick by eye.")
    {
        Files.Inputs.Description = $"One image: {ImageFormat.Names}.";
        (Files.Output.HelpName, Files.Output.Description) = ("SHEET", "The file to write; its extension sets the format.");
        Declare(Files.Output, preset, Files.Quality, Files.Overwrite, Files.MaxMegapixels, Files.Quiet);
    }

    public override string Examples => """
        Examples:
          enhance compare photo.jpg -o sheet.png
          enhance compare photo.jpg -o papers.png --preset paper
        """;

    public override int Run(ParseResult line, Streams streams, CancellationToken cancellation)
    {
        PhotoReader reader = Files.CreateReader(line, cancellation);
        (bool paper, int? quality, bool overwrite) = (preset.IsPaper(line), Files.ReadQuality(line), line.GetValue(Files.Overwrite));
        var inputs = new InputSearch(Files.ReadInputs(line), recursive: false);
        if (inputs.Problems is [var (name, cause), ..]) throw new UserException($"{name}: {cause}");
        if (inputs.Files is not [var input]) throw new UserException($"compare takes one image, not {inputs.Files.Count}");
        string output = Files.ReadOutput(line);
        var job = new Job(input.Path, output, OutputPlan.FormatOfFile(output));
        if (job.IsInPlace) throw new UserException($"the sheet would replace the photo {job.Input}; choose another output");

        var reporter = new Reporter(streams, line.GetValue(Files.Quiet));
        reporter.Track(Methods.All.Count, step => Batch.Run([job], _ => job.Input, (_, warnings) =>
        {
            using Photo photo = reader.Read(job.Input, warnings, _ => SafeFile.RequireWritable(output, overwrite));
            foreach (string warning in photo.Header.ColourWarnings) warnings.Add(warning);
            ContactSheet.Panel[] panels = ContactSheet.Panels(photo.Pixels.View, paper);
            SheetLayout layout = ContactSheet.Layout(photo.Pixels.View, panels);
            using var sheet = new BgraImage(layout.Width, layout.Height);
            ContactSheet.Draw(sheet, photo.Pixels.View, panels, () => step(null), cancellation);

            // Grey for a grey photo, so that its profile still fits.
            var picture = new Picture(sheet, photo.Bands < 3 ? 1 : 3);
            var writer = new PhotoWriter(new PhotoMetadata { Profile = photo.Header.Metadata.Profile, Colour = photo.Header.Metadata.Colour }, quality ?? PhotoWriter.DefaultQuality, quality is null, warnings, cancellation);
            SafeFile.Write(output, overwrite, file => writer.Write(picture, job.Format, file), cancellation);
            return job;
        }, _ => { }, reporter, cancellation));

        if (reporter.Failures == 0) reporter.Say($"{job.Input} -> {job.Output}");
        return reporter.ExitCode;
    }
}
