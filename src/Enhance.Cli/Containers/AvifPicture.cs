namespace Enhance.Cli.Containers;

/// <summary>Tells what belongs to an AVIF's primary item from what belongs to its thumbnails, gain map and other pictures.</summary>
internal sealed class AvifPicture(AvifIndex index)
{
    private const string MadeOf = "dimg", AuxiliaryOf = "auxl", ThumbnailOf = "thmb", MultipliedBy = "prem", ToneMapped = "tmap";

    /// <summary>A grid, perhaps under a crop, is as deep as real files go. The limit ends a loop.</summary>
    private const int MostLevels = 4;

    /// <summary>Room for a sequence header and the few small units that may come before it.</summary>
    private const int StreamStartLength = 4096;

    /// <summary>The numbers of ITU-T H.273; null if the file states none.</summary>
    public (int Primaries, int Curve, int Matrix, bool IsLimitedRange)? ReadCodes()
    {
        IEnumerable<Box> boxes = DownToFirstTile(index.Primary).SelectMany(item => index.Properties(item, "colr"));
        if (boxes.FirstOrDefault(box => box.Body.Span.StartsWith("nclx"u8)) is not { } colour) return null;
        var fields = new BitReader(colour.Body[4..]);
        return ((int)fields.Read(16), (int)fields.Read(16), (int)fields.Read(16), !fields.Flag());
    }

    /// <summary>The photo and the pictures that stand beside it. libvips also counts tiles, unless they are marked as hidden.</summary>
    public int CountFrames()
    {
        HashSet<long> parts =
        [
            .. index.Links.Where(link => link.Type == MadeOf).Select(link => link.To),
            .. index.Links.Where(link => link.Type is AuxiliaryOf or ThumbnailOf).Select(link => link.From),
        ];

        // Only a picture has a size.
        return 1 + index.Items.DistinctBy(item => item.Id).Count(item => item is { IsHidden: false, Type: not ToneMapped }
            && item.Id != index.Primary && !parts.Contains(item.Id) && index.Properties(item.Id, "ispe").Any());
    }

    public AvifSamples ReadSamples(Stream file)
    {
        List<long> photo = DownToFirstTile(index.Primary);
        long? alpha = photo.SelectMany(AlphaOf).Cast<long?>().FirstOrDefault();

        // The colour box outranks the stream, except for alpha, whose range only the stream states.
        return new AvifSamples(
            IsLimitedGrey: HeaderOf(index.Primary) is { IsGrey: true } grey && (ReadCodes()?.IsLimitedRange ?? grey.IsLimitedRange),
            IsLimitedAlpha: alpha is not null && HeaderOf(alpha.Value) is { IsLimitedRange: true },
            IsPremultiplied: index.Links.Any(link => link.Type == MultipliedBy && photo.Contains(link.From)));

        Av1Header? HeaderOf(long item) => Av1Header.Find(index.ReadStart(file, DownToFirstTile(item)[^1], StreamStartLength));
    }

    private IEnumerable<long> AlphaOf(long item) =>
        index.Links.Where(link => link.Type == AuxiliaryOf && link.To == item).Select(link => link.From).Distinct()
            .Where(auxiliary => index.Properties(auxiliary, "auxC").Take(1).Any(kind => NamesAlpha(kind.Open().Fields.Rest.Span)));

    /// <summary>The second name is HEVC's, which the decoder accepts too.</summary>
    private static bool NamesAlpha(ReadOnlySpan<byte> name) =>
        name.StartsWith("urn:mpeg:mpegB:cicp:systems:auxiliary:alpha"u8) || name.StartsWith("urn:mpeg:hevc:2015:auxid:1"u8);

    /// <summary>The item, then what it is made of. A grid's tiles are all alike, and may state what the grid does not.</summary>
    private List<long> DownToFirstTile(long item)
    {
        List<long> items = [item];
        while (items.Count < MostLevels)
        {
            (string? type, _, long tile) = index.Links.FirstOrDefault(link => link.Type == MadeOf && link.From == items[^1]);
            if (type is null) break;
            items.Add(tile);
        }

        return items;
    }
}
