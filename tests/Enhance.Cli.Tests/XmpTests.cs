using System.Text;
using System.Xml.Linq;
using static Enhance.Cli.Tests.Support.PhoneFile;

namespace Enhance.Cli.Tests;

public sealed class XmpTests : CliTest
{
    public const string RegionNamespaces = """
        xmlns:mwg="http://www.metadataworkinggroup.com/schemas/regions/" xmlns:a="http://ns.adobe.com/xmp/sType/Area#" xmlns:d="http://ns.adobe.com/xap/1.0/sType/Dimensions#"
        xmlns:MP="http://ns.microsoft.com/photo/1.2/" xmlns:MPRI="http://ns.microsoft.com/photo/1.2/t/RegionInfo#" xmlns:MPReg="http://ns.microsoft.com/photo/1.2/t/Region#"
        """;

    /// <summary>The pixels from (4, 2) to (12, 8) of 40 by 20, in each way that it can be written.</summary>
    public const string Regions = """
        <mwg:Regions rdf:parseType="Resource"><mwg:AppliedToDimensions d:w="40" d:h="20"/><mwg:RegionList><rdf:Bag>
          <rdf:li><rdf:Description mwg:Name="Zoë"><mwg:Area a:x="0.2" a:y="0.25" a:w="0.2" a:h="0.3"/></rdf:Description></rdf:li>
          <rdf:li rdf:parseType="Resource"><mwg:Area rdf:parseType="Resource"><a:x>0.2</a:x><a:y>0.25</a:y><a:w>0.2</a:w><a:h>0.3</a:h></mwg:Area></rdf:li>
        </rdf:Bag></mwg:RegionList></mwg:Regions>
        <MP:RegionInfo rdf:parseType="Resource"><MPRI:Regions><rdf:Bag><rdf:li MPReg:Rectangle="0.1, 0.1, 0.2, 0.3"/></rdf:Bag></MPRI:Regions></MP:RegionInfo>
        """;

    [Fact]
    public void Face_regions_stay_on_the_face_in_every_orientation()
    {
        Image picture = Image.Black(40, 20).Insert(Image.Black(8, 6).Invert(), 4, 2).Copy(interpretation: Enums.Interpretation.Bw);
        for (int orientation = 1; orientation <= 8; orientation++)
        {
            Assert.Empty(PassThrough(Put("in.jpg", CameraFile.Jpeg(picture, (0xE1, CameraFile.Exif(orientation)), Xmp(RegionNamespaces, Regions))), "out.png").Error);

            Image result = Open("out.png");
            double[] sides = [result.Width, result.Height], face = [.. (result > 128).FindTrim(background: [0], lineArt: true).Select((value, index) => (int)value / sides[index % 2])];
            var xmp = XDocument.Parse(XmpOf("out.png"));
            Assert.Equal(sides, Fields(Named("AppliedToDimensions").Single(), "wh"));
            Assert.Equal(2, Named("Area").Count());
            Assert.All(Named("Area"), area => AssertNear([face[0] + face[2] / 2, face[1] + face[3] / 2, face[2], face[3]], Fields(area, "xywh")));
            AssertNear(face, [.. xmp.Descendants().Attributes().Single(attribute => attribute.Name.LocalName == "Rectangle").Value.Split(',').Select(Number)]);
            Assert.Contains("Zoë", XmpOf("out.png"), StringComparison.Ordinal);

            IEnumerable<XElement> Named(string name) => xmp.Descendants().Where(element => element.Name.LocalName == name);
        }

        static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

        static void AssertNear(double[] expected, double[] actual) => Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);

        static double[] Fields(XElement owner, string names) =>
            [.. names.Select(name => Number(owner.Attributes().FirstOrDefault(field => field.Name.LocalName == $"{name}")?.Value ?? owner.Elements().Single(field => field.Name.LocalName == $"{name}").Value))];
    }

    [Theory]
    [MemberData(nameof(MetadataTests.Extensions), MemberType = typeof(MetadataTests))]
    public void Extended_xmp_is_joined_and_for_jpeg_divided_again(string extension)
    {
        string history = $"é{Convert.ToBase64String(Random(100_000))}";
        Assert.Empty(PassThrough(Put("in.jpg", Jpeg(ExtendedXmp($"xmlns:crs='urn:settings' crs:History='{history}'"))), $"out{extension}").Error);
        Assert.Empty(PassThrough(At($"out{extension}"), "again.tif").Error);

        XElement whole = XElement.Parse(XmpOf("again.tif"));
        Assert.Equal(history, whole.Descendants().Attributes(XName.Get("History", "urn:settings")).SingleOrDefault()?.Value ?? whole.Descendants(XName.Get("History", "urn:settings")).Single().Value);
        Assert.DoesNotContain("HasExtendedXMP", XmpOf("again.tif"), StringComparison.Ordinal);

        // A program that knows nothing of extensions still finds the rating.
        Assert.Contains("xmp:Rating=\"4\"", XmpOf($"out{extension}"), StringComparison.Ordinal);
    }

    [Fact]
    public void Padding_alone_does_not_make_a_packet_too_large_for_jpeg()
    {
        PassThrough(Put("in.tif", Pictures.Dark().WithBlob("xmp-data", Encoding.UTF8.GetBytes(Packet("").PadRight(70_000))).TiffsaveBuffer()), "out.jpg");
        Assert.True(XNode.DeepEquals(XElement.Parse(Packet("")), XElement.Parse(XmpOf("out.jpg"))));
    }

    [Theory]
    [InlineData("utf-16", "")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("utf-16BE", "\uFEFF<?xml version='1.0' encoding='UTF-16'?>")]
    [InlineData("utf-32", "")]
    [InlineData("utf-32BE", "")]
    public void Wide_xmp_becomes_utf8(string encoding, string start)
    {
        string packet = Packet("xmp:Label='写真'");
        PassThrough(Put("in.jpg", Jpeg(Xmp(Encoding.GetEncoding(encoding).GetBytes(start + packet)))), "out.png");
        Assert.Equal(packet, XmpOf("out.png"));
    }

    [Fact]
    public void Xmp_that_cannot_be_edited_or_joined_gets_a_warning()
    {
        PassThrough(Put("in.jpg", Jpeg((0xE1, CameraFile.Exif(6)), Xmp(RegionNamespaces, Regions + "<open>"))), "out.jpg").Said(0, "XMP data is damaged");
        Assert.Contains("Zoë", XmpOf("out.jpg"), StringComparison.Ordinal);
        PassThrough(Put("in.jpg", Jpeg(ExtendedXmp($"xmp:Label='{new string('a', 200_000)}'")[1..])), "out.jpg").Said(0, "extended XMP", "left out");
    }

    private string XmpOf(string name) => Encoding.UTF8.GetString(Open(name).Blob("xmp-data"));
}
