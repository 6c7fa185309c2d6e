namespace Enhance.Cli.Containers;

/// <summary>Bytes that the decoder is shown in place of the file's own. The file is never changed.</summary>
internal sealed record Patch(long Position, byte[] Bytes);
