using System.Text;

namespace Enhance.Cli.Containers;

/// <summary>An AVIF's items, properties and links (ISO/IEC 23008-12). Damage is left for the decoder to report.</summary>
internal sealed class AvifIndex
{
    private readonly List<Box> boxes;
    private readonly ILookup<long, Box> properties;

    /// <param name="index">The whole "meta" box; empty if the file has none.</param>
    public AvifIndex(byte[] index)
    {
        boxes = Box.Split(index) is [var meta, ..] ? Box.Split(meta.Open().Fields.Rest) : [];
        (int version, _, BitReader fields) = Find("pitm").Open();
        Primary = fields.Read(version == 0 ? 16 : 32);
        Items = [.. ReadItems(Find("iinf"))];
        Links = [.. ReadLinks(Find("iref"))];
        properties = ReadProperties(Box.Split(Find("iprp").Body)).ToLookup(pair => pair.Item, pair => pair.Property);
    }

    /// <summary>The item that is the photo.</summary>
    public long Primary { get; }

    public IReadOnlyList<(long Id, string Type, bool IsHidden)> Items { get; }

    public IReadOnlyList<(string Type, long From, long To)> Links { get; }

    public IEnumerable<Box> Properties(long item, string type) => properties[item].Where(property => property.Type == type);

    /// <summary>The start of an item's data, which may lie in several pieces, in the file or in the index itself.</summary>
    public byte[] ReadStart(Stream file, long item, int count)
    {
        const int inIndex = 1;
        (int version, _, BitReader fields) = Find("iloc").Open();
        (int offsetBits, int lengthBits, int baseBits, int numberBits) = (Width(), Width(), Width(), Width());
        if (version == 0) numberBits = 0;
        int idBits = version < 2 ? 16 : 32;
        for (long left = fields.Read(idBits); left > 0 && !fields.IsOverrun; left--)
        {
            (long id, long method) = (fields.Read(idBits), version == 0 ? 0 : fields.Read(16) & 0xF);
            fields.Skip(16);
            (long origin, long pieces) = (fields.Read(baseBits), fields.Read(16));
            if (id != item)
            {
                fields.Skip(pieces * (numberBits + offsetBits + lengthBits));
                continue;
            }

            Stream store = method == inIndex ? new MemoryStream(Find("idat").Body.ToArray()) : file;
            List<byte> start = [];
            for (; pieces > 0 && start.Count < count && !fields.IsOverrun; pieces--)
            {
                fields.Skip(numberBits);
                (long offset, long length, int wanted) = (fields.Read(offsetBits), fields.Read(lengthBits), count - start.Count);

                // A length of 0 means all that follows.
                start.AddRange(store.ReadAt(origin + offset, length > 0 && length < wanted ? (int)length : wanted));
            }

            return [.. start];
        }

        return [];

        int Width() => 8 * (int)fields.Read(4);
    }

    private static IEnumerable<(long, string, bool)> ReadItems(Box list)
    {
        (int listVersion, _, BitReader entries) = list.Open();
        entries.Skip(listVersion == 0 ? 16 : 32);
        foreach (Box entry in Box.Split(entries.Rest))
        {
            (int version, int flags, BitReader fields) = entry.Open();
            long id = fields.Read(version < 3 ? 16 : 32);
            fields.Skip(16);
            if (fields.Rest.Length >= 4) yield return (id, Encoding.Latin1.GetString(fields.Rest.Span[..4]), (flags & 1) != 0);
        }
    }

    private static IEnumerable<(string, long, long)> ReadLinks(Box list)
    {
        (int version, _, BitReader entries) = list.Open();
        int idBits = version == 0 ? 16 : 32;
        foreach (Box entry in Box.Split(entries.Rest))
        {
            var fields = new BitReader(entry.Body);
            long from = fields.Read(idBits);
            for (long left = fields.Read(16); left > 0 && !fields.Rest.IsEmpty; left--)
                yield return (entry.Type, from, fields.Read(idBits));
        }
    }

    private static IEnumerable<(long Item, Box Property)> ReadProperties(List<Box> parts)
    {
        List<Box> all = Box.Split(parts.Find(part => part.Type == "ipco")?.Body ?? default);
        foreach ((int version, int flags, BitReader fields) in parts.Where(part => part.Type == "ipma").Select(part => part.Open()))
        {
            for (long items = fields.Read(32); items > 0 && !fields.IsOverrun; items--)
            {
                long item = fields.Read(version == 0 ? 16 : 32);
                for (long left = fields.Read(8); left > 0; left--)
                {
                    // The first bit says whether the property is essential. The rest count from 1.
                    fields.Skip(1);
                    int number = (int)fields.Read((flags & 1) == 0 ? 7 : 15);
                    if (number > 0 && number <= all.Count) yield return (item, all[number - 1]);
                }
            }
        }
    }

    private Box Find(string type) => boxes.Find(box => box.Type == type) ?? new Box(type, default);
}
