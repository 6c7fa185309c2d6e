using System.Numerics;

namespace Enhance.Core.Tests.Colour;

public class ProfileTests
{
    private static readonly (string File, string Space)[] SharedProfiles =
    [
        ("AdobeCompat-v2", "Adobe"), ("DisplayP3-v4", "P3"), ("ProPhoto-v4", "ProPhoto"), ("Rec2020-v4", "Rec2020"),
        ("sGrey-v4", "sRGB grey"), ("sRGB-v4", "sRGB"), ("scRGB-v2", "linear"),
    ];

    public static TheoryData<string> Spaces => EncodingTests.OtherThanSrgb;

    [Theory]
    [EachMethod]
    public void The_result_looks_like_the_sRGB_photos_in_every_profile(string id)
    {
        foreach ((string name, Space space) in Space.Named) ExpectAgreement(Scenes.Noisy, Effects.Defaults(id), space, space.Encoding, name);
    }

    [Theory]
    [EachMethod]
    public void So_does_part_of_the_effect_on_a_bright_photo(string id) =>
        ExpectAgreement(Scenes.Bright, Effects.Defaults(id).With("amount", 50), Space.Named["Adobe"], ColourEncoding.AdobeRgb, "Adobe");

    [SharedTheory]
    [EachMethod]
    public void Real_dark_photos_agree_in_the_common_profiles(string id)
    {
        Assert.Equal(SharedProfiles.Length, Directory.GetFiles(Repository.Shared("profiles"), "*.icc").Length);
        foreach (string set in (string[])["dark", "under"])
        {
            Picture photo = Picture.Load(Directory.GetFiles(Repository.Shared("photos", set, "input")).Order(StringComparer.Ordinal).First());
            photo = photo.Crop(new PixelRect(photo.Width / 2 - 120, photo.Height / 2 - 90, 240, 180));
            foreach ((string file, string space) in SharedProfiles)
            {
                ColourEncoding encoding = ColourEncoding.FromIcc(File.ReadAllBytes(Repository.Shared("profiles", $"{file}.icc")));
                ExpectAgreement(photo, Effects.Defaults(id), Space.Named[space], encoding, $"{set}, {file}");
            }
        }
    }

    [Theory]
    [EachMethod]
    public void An_sRGB_profile_changes_no_byte(string id) => Expect.Same(
        Scenes.Noisy.Enhance(Effects.Defaults(id)),
        DeepPicture.From(Scenes.Noisy).Enhance(Effects.Defaults(id), BitDepth.Eight, new Space(Space.SrgbPrimaries, Trc.Table(1024, Trc.Srgb.ToLight)).Encoding).Rounded);

    [Theory]
    [MemberData(nameof(Spaces))]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Every_colour_of_a_space_survives_the_way_to_sRGB_and_back(string name)
    {
        Space space = Space.Named[name];
        DeepPicture colours = DeepPicture.From(Scenes.Static(200, 100));
        Settings nearlyNothing = Methods.Pnae.Defaults.With("amount", 0.001f);

        DeepPicture result = colours.Enhance(nearlyNothing, encoding: space.Encoding);

        // In light: beside a bright channel, the last few levels of a dark one hold next to none.
        Expect.AtMost(0.0025, colours.Pixels.Zip(result.Pixels).Max(pair => Vector3.Distance(space.ToLight(pair.First), space.ToLight(pair.Second)) / (0.1 + space.ToLight(pair.First).Length())));
        Expect.AtMost(0.05, result.Distances(colours).Average());
    }

    [Theory]
    [MemberData(nameof(Spaces))]
    [Trait(Categories.Name, Categories.Kernel)]
    public void A_ramp_of_greys_stays_a_rising_ramp(string name)
    {
        Space space = Space.Named[name];
        DeepPicture ramp = Space.Srgb.Convert(new DeepPicture(4096, 3, (x, _) => DeepPixel.Grey(16 * x + 15)), space);

        DeepPicture result = space.Convert(ramp.Enhance(Methods.Pnae.Defaults.With("amount", 0.001f), encoding: space.Encoding), Space.Srgb);

        Expect.AtMost(0.25, result.Distances(space.Convert(ramp, Space.Srgb)).Max());
        for (int x = 1; x < result.Width; x++) Assert.True(result[x, 1].G >= result[x - 1, 1].G, $"It falls at {x}.");
    }

    [Theory]
    [EachMethod("Adobe", 0, 1, 0)]
    [EachMethod("P3", 1, 0, 0)]
    [EachMethod("Rec2020", 0, 1, 1)]
    public void Colours_beyond_sRGB_stay_apart_and_keep_their_hue(string id, string name, int red, int green, int blue)
    {
        // From a colour inside sRGB to the space's purest, in a dark picture that gets lifted.
        Space space = Space.Named[name];
        const int steps = 48, level = 70 * 257;
        ushort Channel(int full, int x) => (ushort)(full == 1 ? level : 0.7 * level * (steps - 1 - x / 4) / (steps - 1));
        DeepPicture dark = Space.Srgb.Convert(DeepPicture.From(Scenes.Dark.Extend(4 * steps, 160)), space);
        var picture = new DeepPicture(4 * steps, 160, (x, y) => y < 32 ? new DeepPixel(Channel(blue, x), Channel(green, x), Channel(red, x)) : dark[x, y]);

        // Fix Color Cast changes hues on purpose, so only a gentle correction can be held to these bounds.
        Settings settings = Effects.Defaults(id);
        if (id == "cast") settings = settings.With("amount", 40);
        DeepPicture result = picture.Enhance(settings, encoding: space.Encoding);
        DeepPicture clipped = Space.Srgb.Convert(space.Convert(picture, Space.Srgb).Enhance(settings), space);

        // Below 0 outside sRGB.
        double Paleness(DeepPicture of, int step)
        {
            Vector3 light = space.ToLight(of[4 * step + 2, 8]);
            return Math.Min(light.X, Math.Min(light.Y, light.Z)) / Math.Max(light.X, Math.Max(light.Y, light.Z));
        }

        Expect.AtMost(0.6 * Paleness(picture, steps - 1), Paleness(result, steps - 1) - Paleness(clipped, steps - 1));
        for (int step = 1; step < steps; step++)
        {
            double before = Paleness(picture, step - 1) - Paleness(picture, step), after = Paleness(result, step - 1) - Paleness(result, step);
            if (Paleness(result, step) > Paleness(picture, steps - 1) + 0.01) Assert.InRange(after, 0.1 * before, 4 * before);
            Expect.AtMost(12, result[4 * step + 2, 8].Rounded.HueDistance(picture[4 * step + 2, 8].Rounded), step);
        }
    }

    [Fact]
    public void Colours_beyond_sRGB_turn_grey_with_the_rest()
    {
        DeepPicture colours = DeepPicture.From(Scenes.Static(64, 64).Map(pixel => pixel with { A = 255 }));

        DeepPicture result = colours.Enhance(Methods.Auto.Defaults.With("colour", -100), encoding: ColourEncoding.AdobeRgb);

        Expect.AtMost(1, result.Rounded.Pixels.Max(pixel => pixel.Chroma));
    }

    [Fact]
    public void Noise_that_strays_outside_sRGB_is_reduced_with_the_rest()
    {
        Space adobe = Space.Named["Adobe"];
        DeepPicture noisy = DeepPicture.From(Scenes.Flat(Pixel.Grey(12), 160, 160).AddNoise(3.5));
        Settings settings = Methods.Pnae.Defaults.With("noise-reduction", 100);

        double Speckle(DeepPicture picture) => picture.Rounded.Deviation(pixel => pixel.R - pixel.G);

        Expect.AtMost(
            1.3 * Speckle(adobe.Convert(noisy, Space.Srgb).Enhance(settings)),
            Speckle(adobe.Convert(noisy.Enhance(settings, encoding: adobe.Encoding), Space.Srgb)));
    }

    [Fact]
    public void An_analysis_serves_one_format()
    {
        using BgraImage image = DeepPicture.From(Scenes.Dark).Store(BitDepth.Eight), other = new(image.Width, image.Height);
        using Analysis analysis = Methods.Pnae.CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(image.View.WithEncoding(ColourEncoding.AdobeRgb), Methods.Pnae.Defaults);

        Assert.Contains("encoding", Assert.Throws<ArgumentException>(() => analysis.CreateRenderer(image.View, Methods.Pnae.Defaults)).Message);
        Assert.Contains("encoding", Assert.Throws<ArgumentException>(() => renderer.Render(image.View, image.View.Bounds, other.View)).Message);
    }

    private static void ExpectAgreement(Picture photo, Settings settings, Space space, ColourEncoding encoding, string context)
    {
        DeepPicture original = DeepPicture.From(space.IsGrey ? photo.Map(pixel => Pixel.Grey(pixel.Luma)) : photo);
        foreach (BitDepth depth in Enum.GetValues<BitDepth>())
        {
            // Eight bits in another space cannot hold all of a dark photo's levels, so it is compared with what they do hold.
            DeepPicture stored = Space.Srgb.Convert(original, space).At(depth);
            DeepPicture expected = (depth == BitDepth.Eight ? space.Convert(stored, Space.Srgb) : original).Enhance(settings, BitDepth.Eight);
            Expect.AtMost(3, space.Convert(stored.Enhance(settings, depth, encoding), Space.Srgb).Distances(expected).Average(), $"{context}, {depth} bits");
        }
    }
}
