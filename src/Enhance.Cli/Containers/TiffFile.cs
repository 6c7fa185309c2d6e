using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>Finds the photo among a TIFF's images, and presents it in a form that libvips reads rightly.</summary>
internal static class TiffFile
{
    private const int Reduced = 1, Mask = 4, OldJpeg = 6, SensorData = 32803;

    public static Contents Read(Stream file)
    {
        TiffReader reader = TiffReader.Open(file) ?? throw new UserException("the TIFF file has no header");
        List<TiffDirectory> images = reader.Images(), pages = images.FindAll(image => image.Fields.ContainsKey(TiffTag.ImageWidth) && (Kind(image) & (Reduced | Mask)) == 0);
        TiffDirectory first = images[0], photo = pages.FirstOrDefault() ?? images.MaxBy(image => image.Number(TiffTag.ImageWidth) ?? 0)!;
        if (first.Fields.ContainsKey(TiffTag.DngVersion) || photo.Number(TiffTag.Photometric) == SensorData) throw CameraRaw();
        if (photo.Number(TiffTag.Compression) == OldJpeg) throw new UserException("it is a TIFF with old-style JPEG compression, which cannot be read; save it again with another program");

        var samples = new TiffSamples(photo);
        List<Patch> patches = [new(reader.OffsetSize, reader.Encode(photo.Position, reader.OffsetSize))];

        // With no link, libvips does not walk the other images, which may be damaged or in a loop.
        if (photo.LinkPosition != 0) patches.Add(new Patch(photo.LinkPosition, new byte[reader.OffsetSize]));
        if (samples.NeedsConversion) patches.AddRange(Set(TiffTag.Photometric, (int)Photometric.Rgb));
        if (samples.IsReadByPlane)
        {
            if (samples.IsSubsampled) throw new UserException("it is a tiled TIFF with subsampled colour in separate planes, which cannot be read; save it in strips");
            samples.Planes.AddRange(Enumerable.Range(0, samples.Count).Where(plane => plane < samples.Colours || plane == samples.Colours + samples.Alpha).Select(Plane));
        }

        List<string> extras = [];
        if (samples.HasOtherChannels) extras.Add(Extra.Channels);
        if (photo.Fields.ContainsKey(TiffTag.PhotoshopLayers)) extras.Add(Extra.Layers);
        if (photo.Fields.ContainsKey(TiffTag.GeoKeys)) extras.Add(Extra.MapPosition);
        if (images.Exists(image => image != photo && !image.IsCutShort && (Kind(image) & (Reduced | Mask)) == Mask)) extras.Add(Extra.Mask);
        return new Contents(TiffMetadata.Read(photo, first))
        {
            // libvips reports a strip that is cut short, but not a tile. And a preview must not stand in for a photo that was cut off.
            IsTruncated = photo.IsCutShort || (pages.Count == 0 && images.Exists(image => image.IsCutShort))
                || photo.Numbers(TiffTag.TileOffsets).Zip(photo.Numbers(TiffTag.TileByteCounts), (start, length) => start + length).DefaultIfEmpty().Max() > file.Length,
            IsLossless = true,
            Frames = pages.Count,
            Orientation = new Orientation((int)(photo.Number(TiffTag.Orientation) ?? first.Number(TiffTag.Orientation) ?? 1)),
            Extras = extras,
            Patches = patches,
            Samples = samples,
        };

        Patch[] Plane(int plane)
        {
            (TiffTag offsets, TiffTag lengths) = samples.IsTiled ? (TiffTag.TileOffsets, TiffTag.TileByteCounts) : (TiffTag.StripOffsets, TiffTag.StripByteCounts);
            int parts = (photo.Fields.GetValueOrDefault(offsets)?.Count ?? 0) / samples.Count;
            return
            [
                .. Set(TiffTag.PlanarConfiguration, 1), .. Set(TiffTag.SamplesPerPixel, 1), .. Slice(TiffTag.ExtraSamples, 0, 0),
                .. plane == 0 && samples.Colours == 1 ? [] : Set(TiffTag.Photometric, (int)Photometric.BlackIsZero),
                .. Slice(offsets, plane * parts, parts), .. Slice(lengths, plane * parts, parts),
            ];
        }

        Patch[] Set(TiffTag tag, int value) =>
            photo.Fields.TryGetValue(tag, out TiffField? field) ? [new(field.ValuePosition, reader.Encode(value, TiffField.WordSize(field.Type)))] : [];

        Patch[] Slice(TiffTag tag, int start, int count)
        {
            if (!photo.Fields.TryGetValue(tag, out TiffField? field)) return [];
            long size = TiffField.ValueSize(field.Type), position = field.ValuePosition + start * size;
            byte[] values = count * size <= reader.OffsetSize ? file.ReadAt(position, (int)(count * size)) : reader.Encode(position, reader.OffsetSize);
            return [new(field.Position + 4, [.. reader.Encode(count, reader.OffsetSize), .. values])];
        }
    }

    public static UserException CameraRaw() => new("it is a camera raw file; export it as TIFF or JPEG first");

    private static long Kind(TiffDirectory image) => image.Number(TiffTag.NewSubfileType) ?? (image.Number(TiffTag.SubfileType) == 2 ? Reduced : 0);
}
