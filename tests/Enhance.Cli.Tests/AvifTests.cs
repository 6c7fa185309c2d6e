using static Enhance.Cli.Tests.Support.Av1Stream;
using static Enhance.Cli.Tests.Support.AvifBuilder;

namespace Enhance.Cli.Tests;

public sealed class AvifTests : CliTest
{
    private const int AlphaBand = 3, DisplayP3 = 12, Pq = 16;

    public static TheoryData<string> Streams => [.. Named.Keys];

    [Theory, MemberData(nameof(Streams))]
    public void Without_a_colour_box_the_stream_gives_the_range(string stream) =>
        AssertBands(Levels, Read(new AvifBuilder().Picture(Named[stream])));

    [Theory, MemberData(nameof(Streams))]
    public void Alpha_has_the_range_of_its_own_stream(string stream)
    {
        Image result = Read(new AvifBuilder().Picture(Full, Colour(limited: false)).Alpha(Named[stream]));
        AssertBands(Levels, result);
        AssertBands(Levels, result, AlphaBand);
    }

    [Theory, InlineData("limited"), InlineData("limited, 10 bits"), InlineData("limited, colour")]
    public void A_limited_picture_is_expanded_once_and_its_full_alpha_not_at_all(string stream)
    {
        Image result = Read(new AvifBuilder().Picture(Named[stream], Colour(limited: true)).Alpha(Full));
        AssertBands(Levels, result);
        AssertBands(Levels, result, AlphaBand);
    }

    [Theory, InlineData("limited"), InlineData("limited, colour")]
    public void The_colour_box_outranks_the_stream(string stream) =>
        AssertBands([16, 89, 162, 235], Read(new AvifBuilder().Picture(Named[stream], Colour(limited: false))));

    [Fact]
    public void A_depth_map_is_not_taken_for_the_alpha()
    {
        byte[] file = new AvifBuilder().Picture(Full).Picture(Limited, Auxiliary("depth")).Link("auxl", 2, 1).Alpha(Full).Build();
        PassThrough(Put("in.avif", file), "out.png").Said(0, "depth map");
        AssertBands(Levels, Open("out.png"), AlphaBand);
    }

    [Theory, InlineData("full", false), InlineData("limited", false), InlineData("limited", true)]
    public void Premultiplied_colour_is_divided_by_its_alpha(string alpha, bool wide)
    {
        Image result = Read(new AvifBuilder(wide).Picture(Premultiplied).Alpha(Named[alpha]).Link("prem", 1, 2));
        AssertBands([0, 102, 102, 102], result);
        AssertBands(Levels, result, AlphaBand);
    }

    [Fact]
    public void A_premultiplied_thumbnail_leaves_the_photo_straight() => AssertBands(Levels, Read(
        new AvifBuilder().Picture(Full).Alpha(Full).Picture(Premultiplied).Link("thmb", 3, 1).Alpha(Full, of: 3).Link("prem", 3, 4)));

    [Theory, InlineData(false), InlineData(true)]
    public void A_grid_is_one_picture_and_may_replace_itself(bool wide)
    {
        AvifBuilder grid = new AvifBuilder(wide).Grid(Limited, []).Grid(Limited, [Auxiliary("alpha")]).Link("auxl", 4, 1);
        Image result = Read(grid);
        AssertBands([.. Levels, .. Levels], result);
        AssertBands([.. Levels, .. Levels], result, AlphaBand);
        Assert.Empty(PassThrough(At("in.avif"), "in.avif").Error);
    }

    [Fact]
    public void A_picture_beside_a_grid_is_still_a_frame() =>
        PassThrough(Put("in.avif", new AvifBuilder().Grid(Full, []).Picture(Full).Build()), "out.png").Said(0, "first of its 2 frames");

    [Fact]
    public void Another_item_s_colour_box_does_not_count()
    {
        byte[] hdr = Colour(limited: true, DisplayP3, Pq);
        foreach (byte[][] own in (byte[][][])[[], [Colour(limited: false)]])
        {
            Image result = Read(new AvifBuilder().Picture(Limited, hdr).Picture(Full, own).Link("thmb", 1, 2), primary: 2);
            AssertBands(Levels, result);
            Assert.False(result.Contains("icc-profile-data"));
        }
    }

    [Fact]
    public void The_photo_s_colour_box_counts_wherever_it_stands()
    {
        byte[] plain = Colour(limited: false), hdr = Colour(limited: false, curve: Pq);
        byte[] second = new AvifBuilder().Picture(Full, plain).Picture(Full, hdr).Link("thmb", 1, 2).Build(primary: 2);
        Run("pnae", Put("second.avif", second), "-o", At("out.png")).Said(1, "HDR");
        Run("pnae", Put("tiles.avif", new AvifBuilder().Grid(Full, [], hdr).Build()), "-o", At("out.png")).Said(1, "HDR");
    }

    [Fact]
    public void A_picture_that_is_made_of_itself_is_refused() =>
        Run("pnae", Put("in.avif", new AvifBuilder().Link("dimg", 1, 1, 1).Grid(Full, []).Build()), "-o", At("out.png")).Said(1, "damaged");

    [Theory, InlineData(10), InlineData(12)]
    public void Deep_samples_are_scaled_so_that_white_and_opacity_stay_full(int bits)
    {
        int[] samples = [0, 16384, 49152, ushort.MaxValue];
        Image column = Image.NewFromArray(samples).Cast(NetVips.Enums.BandFormat.Ushort).Zoom(16, 16);
        byte[] file = column.Bandjoin(column, column, column).Copy(interpretation: NetVips.Enums.Interpretation.Rgb16)
            .HeifsaveBuffer(lossless: true, bitdepth: bits, compression: NetVips.Enums.ForeignHeifCompression.Av1, effort: 0);

        PassThrough(Put("in.avif", file), "out.png");

        Assert.All(samples, (sample, index) => Assert.Equal(
            Enumerable.Repeat(Math.Round((sample >> (16 - bits)) * 65535.0 / ((1 << bits) - 1)), 4),
            Open("out.png").Getpoint(0, 16 * index)));
    }

    [SharedTheory, InlineData("premultiplied"), InlineData("grey-limited")]
    public void A_real_encoder_s_file_is_read_as_its_own_decoder_reads_it(string name)
    {
        Assert.Empty(PassThrough(Repository.Shared("trouble", $"{name}.avif"), "out.png", "--depth", "8").Error);
        Image right = Pictures.Open(Repository.Shared("trouble", $"{name}.right.png")), result = Open("out.png");

        // Where alpha is low, dividing by it magnifies the decoders' rounding, so the pictures are compared as they show.
        Assert.InRange(Pictures.Difference(Shown(right), Shown(result)), 0, 2);

        static Image Shown(Image image) => image.HasAlpha() ? image.Premultiply() : image;
    }

    /// <summary>Within a level, since the decoder rounds where it converts colour or depth.</summary>
    private static void AssertBands(int[] expected, Image image, int channel = 0)
    {
        int width = image.Width / expected.Length;
        Assert.All(expected, (level, band) => Assert.InRange(image.Getpoint(band * width, 0)[channel], level - 1, level + 1));
    }

    private Image Read(AvifBuilder file, int primary = 1)
    {
        Assert.Empty(PassThrough(Put("in.avif", file.Build(primary)), "out.png", "--depth", "8").Error);
        return Open("out.png");
    }
}
