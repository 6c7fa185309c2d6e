using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>Takes one file from its input to its output.</summary>
internal sealed class FileEnhancer(Settings settings, PhotoReader reader, int? quality, bool overwrite, CancellationToken cancellation)
{
    public Job Run(Job job, ICollection<string> warnings)
    {
        using Photo photo = reader.Read(job.Input, warnings, header => Check(job, header));
        Enhancer.Apply(photo, settings, cancellation);

        // Encoding can be the slowest step, and needs only the result.
        photo.Pixels.Dispose();
        var writer = new PhotoWriter(photo.Metadata, quality ?? PhotoWriter.DefaultQuality, photo.IsLossless && quality is null, warnings, cancellation);
        SafeFile.Write(job.Output, overwrite, file => writer.Write(photo.Result, job.Format, file), cancellation);
        return job;
    }

    private void Check(Job job, FileHeader header)
    {
        SafeFile.RequireWritable(job.Output, overwrite);
        job.Format.RequireRoomFor(header.Width, header.Height);
        if (job.IsInPlace && header.Frames > 1) throw new UserException($"replacing it would lose all but the first of its {header.Frames} pages or frames; choose another output");
    }
}
