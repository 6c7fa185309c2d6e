using System.Text;
using Enhance.Cli.Containers;
using Enhance.Cli.Imaging;
using Enhance.Cli.Metadata;
using static Enhance.Cli.Metadata.BigEndian;

namespace Enhance.Cli.Tests;

/// <summary>Any input gives each of our own readers a result or a named error. Work is bounded by counting bytes read and allocated; the clock only ends a hang.</summary>
public sealed class MutationTests : CliTest
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("ENHANCE_MUTATIONS"), out int rounds) ? rounds : 1500;
    private static readonly byte[][] Extremes = [[0], [0xFF], [0x7F, 0xFF, 0xFF, 0xFF], [0xFF, 0xFF, 0xFF, 0x7F], [.. Enumerable.Repeat((byte)0xFF, 8)], [0, 0, 0, 0], [0, 0, 0, 8], [16, 0, 0, 0], [0, 0, 0, 1]];

    private static readonly byte[] ExifBlock = CameraFile.Exif(6)[6..], Resources = CameraFile.Photoshop()[14..];
    private static readonly byte[] Packet = Encoding.UTF8.GetBytes(PhoneFile.Packet($"{XmpTests.RegionNamespaces} xmlns:G='{PhoneFile.Google}1.0/depthmap/' G:Data='AA'", XmpTests.Regions));

    private static readonly Dictionary<string, (Action<Stream> Read, Func<byte[][]> Seeds)> Readers = new()
    {
        ["JPEG"] = (file => JpegSegments.Encode(JpegFile.Read(file).Metadata, []), () =>
            [.. ExtraContentTests.Jpegs.Where(file => file.Length < 9000), PhoneFile.Jpeg((0xE1, CameraFile.Exif(6)), (0xED, CameraFile.Photoshop())), Pictures.Dark().JpegsaveBuffer(interlace: true)]),
        ["PNG"] = (file => new PngOutput(Stream.Null, PngFile.Read(file).Metadata).Write(PlainPng!), () =>
        [
            PngBuilder.Of(
                Pictures.Noise(2, 2, 3), PngChunks.Encode("eXIf", ExifBlock), PngChunks.Encode("gAMA", UInt32(55556)), PngChunks.Encode("pHYs", [.. UInt32(9), .. UInt32(9), 1]),
                PngText.Encode(PngText.XmpKey, "<x/>"u8.ToArray()), PngBuilder.RawProfile("8bim", Resources), PngText.EncodeRawProfile("iptc", CameraFile.Caption), PngBuilder.Compressed("p", [1, 2], "iCCP")),
        ]),
        ["WebP"] = (file => WebPFile.Read(file), () => [Pictures.Noise(2, 2, 4).WebpsaveBuffer(), Pictures.Noise(2, 4, 3).WriteToBuffer(".webp[lossless,page-height=2,keep=none]")]),
        ["AVIF"] = (file => AvifFile.Read(file), () =>
        [
            Pictures.Noise(16, 16, 3).WriteToBuffer(".avif"),
            new AvifBuilder().Picture(Av1Stream.Named["limited, decoder model"]).Alpha(Av1Stream.Limited).Link("prem", 1, 2).Build(),
            new AvifBuilder(wide: true).Grid(Av1Stream.Limited, [AvifBuilder.Colour(limited: true)]).Build(),
        ]),
        ["TIFF"] = (file => TiffFile.Read(file), () => [Tiff(false, false), Tiff(true, false), Tiff(false, true)]),
        ["EXIF"] = (ReadExif, () => [ExifBlock, Exif.Encode(Exif.Read(ExifBlock))]),
        ["XMP"] = (ReadXmp, () => [Packet, Encoding.Unicode.GetBytes(Encoding.UTF8.GetString(Packet))]),
        ["IPTC"] = (file => PhotoshopResources.Iptc(PhotoshopResources.ForResult(All(file))), () => [Resources]),
    };

    public static TheoryData<string> Names => [.. Readers.Keys];

    private static byte[] PlainPng { get; } = PngBuilder.Of(Pictures.Noise(2, 2, 3));

    [Theory]
    [MemberData(nameof(Names))]
    public Task Random_damage_gives_a_result_or_a_named_error(string name) => WithoutHanging(() =>
    {
        (byte[][] seeds, var random) = (Readers[name].Seeds(), new Random(name.Length));
        for (int round = 0; round < Rounds; round++) AssertBounded(name, Mutate(seeds[round % seeds.Length], random));
    });

    [Fact]
    public Task Loops_huge_counts_and_bombs_are_bounded() => WithoutHanging(() =>
    {
        // Every entry points back at the directory, or claims the whole block as its value.
        foreach ((int tag, int type, int count) in (ValueTuple<int, int, int>[])[(0x8769, 4, 1), (0x014A, 4, 190_000), (0x010E, 2, 780_000), (0x010E, 12, -1)])
        {
            byte[] entry = [.. UInt16(tag), .. UInt16(type), .. UInt32(count), .. UInt32(8)], block = [.. "MM\0*"u8, .. UInt32(8), 0xFF, 0xFF, .. Repeat(entry, 65_535), .. UInt32(8)];
            AssertBounded("TIFF", block);
            AssertBounded("EXIF", block);
        }

        AssertBounded("JPEG", [0xFF, 0xD8, .. Repeat([0xFF, 0xFE, 0, 2], 250_000)]);
        AssertBounded("JPEG", [.. PhoneFile.Jpeg(), .. Repeat([0xFF, 0xD8, 0xFF, 0xE0, 0, 6], 150_000)]);
        AssertBounded("PNG", PngBuilder.Of(Pictures.Dark(), [.. Enumerable.Repeat(PngBuilder.Compressed("p", new byte[40 << 20], "iCCP"), 20)]));
        AssertBounded("WebP", [.. "RIFF"u8, .. new byte[4], .. "WEBP"u8, .. Repeat([.. "ANMF"u8, 0, 0, 0, 0], 100_000)]);
        AssertBounded("XMP", Encoding.UTF8.GetBytes(PhoneFile.Packet("", string.Concat(Enumerable.Repeat("<Regions>", 50_000).Concat(Enumerable.Repeat("</Regions>", 50_000))))));
        AssertBounded("XMP", Encoding.UTF8.GetBytes(PhoneFile.Packet("", string.Concat(Enumerable.Repeat("<xmp:MotionPhoto/><xmp:Label/>", 4000)))));
        AssertBounded("XMP", Repeat("<xmp:Thumbnails>"u8.ToArray(), 100_000));
        AssertBounded("XMP", """<!DOCTYPE Regions [<!ENTITY a "&a;&a;">]><Regions>&a;</Regions>"""u8.ToArray());
    });

    /// <summary>The whole path, through libvips and every encoder, on fewer files.</summary>
    [Fact]
    public Task Damaged_files_give_a_result_or_a_named_error() => WithoutHanging(() =>
    {
        var random = new Random(1);
        byte[][] seeds = [.. ImageFormat.All.SelectMany(format => Readers[format.Name].Seeds().TakeLast(3))];
        for (int round = 0; round < Rounds / 10; round++) Put($"in/{round}{ImageFormat.All[round % 5].Extensions[0]}", Mutate(seeds[round % seeds.Length], random));

        Outcome outcome = Run("pnae", At("in"), "-o", At("out"), "--max-megapixels", "0.1", "--quiet");

        Assert.DoesNotContain("unexpected", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(Rounds / 10, FilesIn("out").Length + outcome.ErrorLines.Count(line => line.StartsWith("error: ", StringComparison.Ordinal)));
    });

    private static Task WithoutHanging(Action test) => Task.Run(test).WaitAsync(TimeSpan.FromMinutes(5));

    private static void AssertBounded(string reader, byte[] input)
    {
        using var file = new CountingStream(input);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception? failure = Record.Exception(() => Readers[reader].Read(file));
        Assert.True(failure is null or UserException, $"{failure}\nfor {Convert.ToHexString(input.AsSpan(0, Math.Min(input.Length, 4000)))}");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, (4 << 20) + 250L * input.Length);
        Assert.InRange(file.BytesRead, 0, 100_000 + 100L * input.Length);
    }

    private static byte[] Mutate(byte[] seed, Random random)
    {
        List<byte> bytes = [.. seed];
        for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            // Structure is mostly near the start.
            int at = random.Next(random.Next(2) == 0 ? bytes.Count : Math.Min(bytes.Count, 300)), length = random.Next(Math.Min(40, bytes.Count - at));
            byte[] extreme = Extremes[random.Next(Extremes.Length)];
            switch (random.Next(12))
            {
                case 0: bytes.RemoveRange(at, bytes.Count - at); break;
                case 1: bytes.RemoveRange(at, length); break;
                case 2: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                case < 8: bytes[at] = (byte)(random.Next(2) == 0 ? random.Next(256) : random.Next(20)); break;
                default: for (int i = 0; i < extreme.Length && at + i < bytes.Count; i++) bytes[at + i] = extreme[i]; break;
            }
        }

        return [.. bytes];
    }

    private static byte[] Tiff(bool bigEndian, bool bigTiff) => new TiffBuilder(bigEndian, bigTiff)
        .Add(Pictures.Noise(20, 4, 4), tiled: true, planar: true).With(262, 6).With(530, 1, 1).With(338, 1).WithType(282, 5, 300, 1).WithType(283, 5, 300, 1)
        .WithBytes(33723, CameraFile.Caption).WithBytes(34377, Resources).WithType(34665, 4, 16).Add(Pictures.Noise(2, 2, 3), belowFirst: true).AsPreview().Build(loop: true);

    private static void ReadExif(Stream file)
    {
        TiffDirectory main = Exif.Read(Exif.ForResult(All(file), sidesSwapped: true));
        _ = (Resolution.Of(main), Exif.StatesAdobeRgb(main), Exif.Encode(main));
    }

    private static void ReadXmp(Stream file) => XmpExtension.Split(Xmp.ForResult(All(file), All(file), new Orientation(6), [], []), room: 1500);

    private static byte[] All(Stream file) => file.ReadAt(0, int.MaxValue);

    private static byte[] Repeat(byte[] part, int count) => [.. Enumerable.Repeat(part, count).SelectMany(bytes => bytes)];

    private sealed class CountingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public long BytesRead { get; private set; }

        /// <summary>A derived stream's other reads all come here.</summary>
        public override int Read(byte[] buffer, int offset, int count)
        {
            count = base.Read(buffer, offset, count);
            BytesRead += count;
            return count;
        }
    }
}
