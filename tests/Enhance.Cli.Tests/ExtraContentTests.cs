using System.Text;
using Enhance.Cli.Containers;
using static Enhance.Cli.Metadata.BigEndian;
using static Enhance.Cli.Tests.Support.PhoneFile;

namespace Enhance.Cli.Tests;

/// <summary>Files that hold more than a result can carry, and files that only seem to.</summary>
public sealed class ExtraContentTests : CliTest
{
    private const string Camera = $"xmlns:GCamera='{Google}1.0/camera/'", Container = $"xmlns:Container='{Google}1.0/container/' xmlns:Item='{Google}1.0/container/item/'";
    private const string GainMap = "xmlns:hdrgm='http://ns.adobe.com/hdr-gain-map/1.0/' hdrgm:Version='1.0'";

    private static readonly (byte, byte[]) Iso = (0xE2, "urn:iso:std:iso:ts:21496:-1\0\0\0\0\0"u8.ToArray());

    private static readonly Dictionary<string, (string Content, Func<byte[]> File)> Holders = new()
    {
        ["Google motion photo.jpg"] = ("video", () => [.. Jpeg(Xmp($"{Camera} {Container} GCamera:MotionPhoto='1'", Directory("MotionPhoto"))), .. Video]),
        ["Google micro video.jpg"] = ("video", () => [.. Jpeg(Xmp(Camera, "<GCamera:MicroVideo>1</GCamera:MicroVideo><GCamera:MicroVideoOffset>332</GCamera:MicroVideoOffset>")), .. Video]),
        ["Oppo live photo.jpg"] = ("video", () => [.. Jpeg(Xmp("xmlns:OpCamera='http://ns.oplus.com/photos/1.0/camera/' OpCamera:MotionPhotoOwner='oplus'")), .. Video]),
        ["undeclared video.jpg"] = ("video", () => [.. Jpeg(), .. new byte[100], .. Video, .. "LIVE_332"u8]),
        ["video after a preview.jpg"] = ("video", () => [.. MultiPicture(0x010001, Small(3), []), .. Video]),
        ["Samsung motion photo.jpg"] = ("video", () => [.. Jpeg(), .. Samsung("MotionPhoto_Data", Video)]),
        ["Samsung panorama with no end marker.jpg"] = ("video", () => [.. WithSamsungScanHeader(Jpeg())[..^2], .. Samsung("Motion_Panorama_MP4_000", Video)]),
        ["Samsung portrait.jpg"] = ("depth map", () => [.. Jpeg(), .. Samsung("DualShot_DepthMap_1", Random(900))]),
        ["Samsung sound and shot.jpg"] = ("sound", () => [.. Jpeg(), .. Samsung("SoundShot_000", Random(900))]),
        ["Ultra HDR.jpg"] = ("HDR gain map", () => MultiPicture(0, Small(1, Xmp(GainMap)), [], Xmp($"{GainMap} {Container}", Directory("GainMap")))),
        ["Ultra HDR motion photo.jpg"] = ("video and HDR gain map", () => [.. MultiPicture(0, Small(1, Xmp(GainMap)), [], Xmp(GainMap)), .. Video]),
        ["ISO gain map.jpg"] = ("HDR gain map", () => MultiPicture(0, Small(3, Iso), [], Iso)),
        ["gain map listed as a preview.jpg"] = ("HDR gain map", () => MultiPicture(0x010001, Small(3, Iso), [])),
        ["Apple gain map.jpg"] = ("HDR gain map", () => MultiPicture(0, Small(1, Xmp("xmlns:HDRGainMap='http://ns.apple.com/HDRGainMap/1.0/' HDRGainMap:HDRGainMapVersion='65536'")), [])),
        ["Apple portrait.jpg"] = ("depth map", () => MultiPicture(0, Small(1, Xmp("xmlns:depthData='http://ns.apple.com/depthData/1.0/' depthData:Quality='high'")), [])),
        ["GDepth.jpg"] = ("depth map", () => Jpeg(ExtendedXmp($"xmlns:GDepth='{Google}1.0/depthmap/' GDepth:Data='{Convert.ToBase64String(Random(90_000))}'"))),
        ["Cardboard.jpg"] = ("further pictures and sound", () => Jpeg(ExtendedXmp($"xmlns:GImage='{Google}1.0/image/' xmlns:GAudio='{Google}1.0/audio/' GImage:Data='AAAA' GAudio:Data='AAAA'"))),
        ["Dynamic Depth.jpg"] = ("depth map", () => [.. Jpeg(Xmp($"xmlns:Device='{Google}dd/1.0/device/' xmlns:DepthMap='{Google}dd/1.0/depthmap/'", "<Device:Cameras DepthMap:Near='1'/>")), .. Small(1)]),
        ["stereo.jpg"] = ("second view", () => MultiPicture(0x020002, Jpeg(), [0])),
        ["multi-angle.jpg"] = ("further pictures", () => MultiPicture(0x020003, Small(3), [])),
        ["unlisted picture.jpg"] = ("further pictures", () => [.. Jpeg(), .. Small(3)]),
        ["appended archive.jpg"] = ("unknown data", () => [.. Jpeg(), .. "PK"u8, .. Random(20_000)]),
        ["appended video.png"] = ("video", () => [.. Pictures.Dark().PngsaveBuffer(), .. Video]),
        ["gain map.png"] = ("HDR gain map", () => PngBuilder.Of(Pictures.Dark(), PngChunks.Encode("gdAT", Random(50)))),
        ["appended video.webp"] = ("video", () => [.. Pictures.Dark().WebpsaveBuffer(), .. Video]),
        ["motion photo.avif"] = ("video", () => [.. Pictures.Dark().WriteToBuffer(".avif"), .. UInt32(Video.Length + 8), .. "mpvd"u8, .. Video]),
        ["saved selection.tif"] = ("channels", () => new TiffBuilder().Add(Pictures.Noise(37, 23, 4)).With(338, 0).Build()),
        ["layers.tif"] = ("Photoshop layers", () => new TiffBuilder().Add(Pictures.Dark()).WithBytes(37724, Random(200)).Build()),
        ["infrared scan.tif"] = ("separate mask", () => new TiffBuilder().Add(Pictures.Dark()).Add(Pictures.Noise(37, 23, 1)).WithType(254, 4, 4).Build()),
    };

    private static readonly Dictionary<string, Func<byte[]>> Plain = new()
    {
        ["zeros"] = () => [.. Jpeg(), .. new byte[70_000]],
        ["erased flash memory"] = () => [.. Jpeg(), 0, .. Enumerable.Repeat((byte)0xFF, 70_000)],
        ["MPF preview"] = () => [.. MultiPicture(0x010002, Jpeg(), Random(9000)), .. new byte[9000]],
        ["MPF preview that an editor moved"] = () => [.. MultiPicture(0x010001, [], []), 0, 0, 0, .. Small(3)],
        ["maker note's preview"] = () => [.. Jpeg((0xE1, CameraFile.Exif(1))), .. Random(32), 0, .. Small(3)[1..]],
        ["index of pictures that are gone"] = () => MultiPicture(0x020002, [], []),
        ["declaration of a video that is gone"] = () => Jpeg(Xmp($"{Camera} GCamera:MotionPhoto='1'")),
    };

    public static TheoryData<string> HolderNames => [.. Holders.Keys];

    public static TheoryData<string> PlainNames => [.. Plain.Keys];

    public static IEnumerable<byte[]> Jpegs => Holders.Where(holder => holder.Key.EndsWith(".jpg", StringComparison.Ordinal)).Select(holder => holder.Value.File()).Concat(Plain.Values.Select(make => make()));

    [Theory]
    [MemberData(nameof(HolderNames))]
    public void It_never_replaces_itself_and_elsewhere_gets_one_warning_and_no_declaration(string name)
    {
        (string content, byte[] file) = (Holders[name].Content, Holders[name].File());
        string input = Put(name, file), output = $"out{Path.GetExtension(name)}";

        Run("pnae", input, "-o", input, "--overwrite").Said(1, "would lose", content);
        Assert.Equal(file, File.ReadAllBytes(input));

        PassThrough(input, output, "--quiet").Said(0, "warning", "left out", content);
        string result = Encoding.Latin1.GetString(File.ReadAllBytes(At(output)));
        Assert.DoesNotMatch("MotionPhoto|MicroVideo|Container|hdrgm|urn:iso|MPF\0|[dD]epth|GImage|GAudio|HasExtendedXMP|SEFT", result);
        Assert.Equal(file.Holds("Rating"u8) && !name.StartsWith("Apple", StringComparison.Ordinal), result.Contains("Rating=\"4\"", StringComparison.Ordinal));
        Assert.Empty(PassThrough(At(output), output).Error);
    }

    [Theory]
    [MemberData(nameof(PlainNames))]
    public void A_preview_or_padding_is_dropped_in_silence(string name)
    {
        Assert.Empty(PassThrough(Put("a.jpg", Plain[name]()), "a.jpg").Error);
        byte[] result = File.ReadAllBytes(At("a.jpg"));
        Assert.Equal(result.Length - 2, result.AsSpan().IndexOf((byte[])[0xFF, 0xD9]));
        Assert.False(result.Holds("MPF\0"u8) || result.Holds("MotionPhoto"u8));
    }

    [Fact]
    public void A_short_record_after_the_picture_and_makers_segments_stay_in_a_jpeg()
    {
        byte[] record = Samsung("Image_UTC_Data", "1700000000000"u8.ToArray()), thermal = [.. "FLIR\0"u8, .. Random(40_000)];
        Put("a.jpg", [.. Jpeg((0xE1, thermal), (0xE1, thermal)), .. record]);
        PassThrough(At("a.jpg"), "a.png").Said(0, "left out", "JPEG segments");

        Assert.Empty(PassThrough(At("a.jpg"), "a.jpg").Error);

        Assert.Equal(record, File.ReadAllBytes(At("a.jpg"))[^record.Length..]);
        Assert.True(File.ReadAllBytes(At("a.jpg")).Holds(thermal));
    }

    private static string Directory(string semantic) =>
        $"<Container:Directory><rdf:Seq><rdf:li rdf:parseType='Resource'><Container:Item Item:Semantic='{semantic}'/></rdf:li></rdf:Seq></Container:Directory>";
}
