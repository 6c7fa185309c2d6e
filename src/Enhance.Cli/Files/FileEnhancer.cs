using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>Takes one file from its input to its output.</summary>
internal sealed class FileEnhancer(Settings settings, PhotoReader reader, int? quality, bool overwrite, CancellationToken cancellation)
{
    public Job Run(Job job, ICollection<string> warnings, Action<double> drawn)
    {
        using Photo photo = reader.Read(job.Input, warnings, header => Check(job, header));
        FileHeader header = photo.Header;
        if (header.Extras.Count > 0) warnings.Add($"left out of the result: its {Wording.List(header.Extras)}");
        foreach (string warning in header.ColourWarnings.Concat(header.MetadataWarnings)) warnings.Add(warning);

        using Analysis analysis = settings.Method.CreateAnalysis();
        analysis.RendersOnce = true;
        Renderer renderer = analysis.CreateRenderer(photo.Pixels.View, settings, null, cancellation);
        if (renderer.Warning is { } unused) warnings.Add(unused);
        var result = new Picture(photo.Pixels, photo.Bands, renderer) { Drawn = drawn };
        var writer = new PhotoWriter(header.Metadata, quality ?? PhotoWriter.DefaultQuality, header.IsLossless && quality is null, warnings, cancellation);
        SafeFile.Write(job.Output, overwrite, file => writer.Write(result, job.Format, file), cancellation);
        return job;
    }

    private void Check(Job job, FileHeader header)
    {
        SafeFile.RequireWritable(job.Output, overwrite);
        job.Format.RequireRoomFor(header.Width, header.Height);
        if (job.IsInPlace && header.Frames > 1) throw new UserException($"replacing it would lose all but the first of its {header.Frames} pages or frames; choose another output");
        if (job.IsInPlace && header.Extras.Count > 0) throw new UserException($"replacing it would lose its {Wording.List(header.Extras)}; choose another output");
    }
}
