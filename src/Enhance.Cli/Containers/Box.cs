using System.Text;

namespace Enhance.Cli.Containers;

/// <summary>One of the nested, named parts that an AVIF file's index is made of.</summary>
internal sealed record Box(string Type, ReadOnlyMemory<byte> Body)
{
    private const int HeaderLength = 8, RunsToEnd = 0, HasLongLength = 1;

    /// <summary>The boxes that follow one another in these bytes. One that claims more than is left gets what is left.</summary>
    public static List<Box> Split(ReadOnlyMemory<byte> bytes)
    {
        List<Box> boxes = [];
        while (bytes.Length >= HeaderLength)
        {
            var header = new BitReader(bytes);
            long length = header.Read(32);
            header.Skip(32);
            length = Math.Min(length switch { RunsToEnd => bytes.Length, HasLongLength => header.Read(64), _ => length }, bytes.Length);
            int start = bytes.Length - header.Rest.Length;
            if (length < start) break;
            boxes.Add(new Box(Encoding.Latin1.GetString(bytes.Span[4..HeaderLength]), bytes[start..(int)length]));
            bytes = bytes[(int)length..];
        }

        return boxes;
    }

    /// <summary>For a box that starts with a version and flags: those, and the fields after them.</summary>
    public (int Version, int Flags, BitReader Fields) Open()
    {
        var fields = new BitReader(Body);
        return ((int)fields.Read(8), (int)fields.Read(24), fields);
    }
}
