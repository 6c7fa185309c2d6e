using System.CommandLine;
using Enhance.Cli.Files;
using Enhance.Cli.Imaging;

namespace Enhance.Cli.Commands;

/// <summary>The options about files that several commands have.</summary>
internal sealed class FileOptions
{
    private const double DefaultMaxMegapixels = 500;

    public Argument<string[]> Inputs { get; } = new("INPUT") { Description = $"Files, folders or wildcards: {ImageFormat.Names}.", Arity = ArgumentArity.ZeroOrMore };

    public Option<string> Output { get; } = new("--output", "-o") { HelpName = "OUTPUT", Description = "A file, whose extension sets the format, or a folder (end a new one in /)." };

    public Option<string> Format { get; } = new("--format") { HelpName = "png|jpeg|webp|tiff|avif", Description = "The format of the files written to a folder. [default: as each is named]" };

    public Option<string> Quality { get; } = new("--quality") { HelpName = "1..100", Description = $"JPEG, WebP and AVIF quality. Without it, WebP and AVIF made from a lossless file are lossless. [default: {PhotoWriter.DefaultQuality}]" };

    public Option<string> Depth { get; } = new("--depth") { HelpName = "8|16", Description = "Bits per channel to work at, and to write in PNG and TIFF. [default: 16 for a file with more than 8]" };

    public Option<bool> Recursive { get; } = Flag("Take subfolders too, and keep their tree.", "--recursive", "-r");

    public Option<bool> Overwrite { get; } = Flag("Replace files that exist.", "--overwrite");

    public Option<bool> Quiet { get; } = Flag("Print only warnings and errors.", "--quiet", "-q");

    public Option<string> MaxMegapixels { get; } = new("--max-megapixels") { HelpName = "N", Description = $"Refuse larger images. [default: {DefaultMaxMegapixels}]" };

    public static Option<bool> Flag(string description, string name, params string[] aliases) => new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    public string[] ReadInputs(ParseResult line) => line.GetValue(Inputs) switch
    {
        null or [] => throw new UserException("name at least one image to read"),
        string[] inputs when inputs.Contains("") => throw new UserException("one of the input names is empty"),
        string[] inputs => inputs,
    };

    public string ReadOutput(ParseResult line)
    {
        if (line.GetValue(Output) is not { Length: > 0 } output) throw new UserException("say where to write the result, with -o OUTPUT");
        DeviceNames.RequireNoneIn(output);
        return output;
    }

    public ImageFormat? ReadFormat(ParseResult line) => line.GetValue(Format) is { } text
        ? ImageFormat.FromExtension($".{text}") ?? throw OptionValue.Refusal(Format.Name, "png, jpeg, webp, tiff or avif", text)
        : null;

    public int? ReadQuality(ParseResult line) => line.GetValue(Quality) is { } text
        ? OptionValue.Number(text) is >= 1 and <= 100 and var value && double.IsInteger(value) ? (int)value : throw OptionValue.Refusal(Quality.Name, "a whole number from 1 to 100", text)
        : null;

    public BitDepth? ReadDepth(ParseResult line) => line.GetValue(Depth) switch
    {
        null => null,
        "8" => BitDepth.Eight,
        "16" => BitDepth.Sixteen,
        string text => throw OptionValue.Refusal(Depth.Name, "8 or 16", text),
    };

    public PhotoReader CreateReader(ParseResult line, CancellationToken cancellation, BitDepth? depth = null)
    {
        string? text = line.GetValue(MaxMegapixels);
        double limit = text is null ? DefaultMaxMegapixels : OptionValue.Number(text);
        return limit > 0 ? new PhotoReader(limit, depth, cancellation) : throw OptionValue.Refusal(MaxMegapixels.Name, "a number above 0", text!);
    }
}
