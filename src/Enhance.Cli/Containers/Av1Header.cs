namespace Enhance.Cli.Containers;

/// <summary>What an AV1 stream's sequence header says of its samples. Section numbers are those of the AV1 specification.</summary>
internal sealed record Av1Header(bool IsGrey, bool IsLimitedRange)
{
    private const int SequenceHeader = 1, HighProfile = 1, ProfessionalProfile = 2, LastLevelWithoutTiers = 7;

    /// <summary>BT.709's primaries, sRGB's curve and no matrix, which is always at full range.</summary>
    private const long RgbCodes = 0x01_0D_00;

    /// <summary>Walks the stream's units (5.3). Null if these bytes hold no whole sequence header.</summary>
    public static Av1Header? Find(ReadOnlyMemory<byte> stream)
    {
        var bits = new BitReader(stream);
        while (!bits.IsOverrun)
        {
            bits.Skip(1);
            (long type, bool hasExtension, bool hasLength) = (bits.Read(4), bits.Flag(), bits.Flag());
            bits.Skip(hasExtension ? 9 : 1);
            long length = hasLength ? ReadLength(bits) : stream.Length;
            if (type == SequenceHeader) return Read(bits);
            bits.Skip(8 * length);
        }

        return null;
    }

    /// <summary>Seven bits to a byte, the lowest first, in eight bytes at most (4.10.5).</summary>
    private static long ReadLength(BitReader bits)
    {
        long length = 0;
        bool continues = true;
        for (int i = 0; i < 8 && continues; i++)
        {
            continues = bits.Flag();
            length |= bits.Read(7) << (7 * i);
        }

        return length;
    }

    /// <summary>The colour comes last, after fields of varying length (5.5.1 and 5.5.2).</summary>
    private static Av1Header? Read(BitReader bits)
    {
        long profile = bits.Read(3);
        bits.Skip(1); // still picture
        bool isReduced = bits.Flag();
        if (isReduced) bits.Skip(5); // level
        else SkipOperatingPoints(bits);
        bits.Skip(bits.Read(4) + 1 + bits.Read(4) + 1); // width and height
        if (!isReduced && bits.Flag()) bits.Skip(7); // frame ids
        bits.Skip(3); // intra tools
        if (!isReduced) SkipInterTools(bits);
        bits.Skip(3); // filters

        if (bits.Flag() && profile == ProfessionalProfile) bits.Skip(1); // bit depth
        bool isGrey = profile != HighProfile && bits.Flag();
        bool isRgb = bits.Flag() && bits.Read(24) == RgbCodes && !isGrey;
        bool isFullRange = isRgb || bits.Flag();
        return bits.IsOverrun ? null : new Av1Header(isGrey, !isFullRange);
    }

    private static void SkipOperatingPoints(BitReader bits)
    {
        long delayBits = bits.Flag() ? SkipTiming(bits) : 0;
        bool hasDisplayDelays = bits.Flag();
        for (long left = bits.Read(5) + 1; left > 0; left--)
        {
            bits.Skip(12); // layers
            if (bits.Read(5) > LastLevelWithoutTiers) bits.Skip(1);
            if (delayBits > 0 && bits.Flag()) bits.Skip(2 * delayBits + 1);
            if (hasDisplayDelays && bits.Flag()) bits.Skip(4);
        }
    }

    /// <summary>Gives the width of a buffer delay, or 0 without a decoder model (5.5.3 and 5.5.4).</summary>
    private static long SkipTiming(BitReader bits)
    {
        bits.Skip(64); // the clock
        if (bits.Flag())
        {
            // Ticks per picture, in as many bits as there are zeros before them.
            int zeros = 0;
            while (!bits.Flag() && !bits.IsOverrun) zeros++;
            bits.Skip(zeros);
        }

        if (!bits.Flag()) return 0;
        long delayBits = bits.Read(5) + 1;
        bits.Skip(42); // the decoder's clock
        return delayBits;
    }

    private static void SkipInterTools(BitReader bits)
    {
        bits.Skip(4);
        bool hasOrderHints = bits.Flag();
        if (hasOrderHints) bits.Skip(2);

        // Screen tools, and then whole-pixel motion, are each left to the frames or else set by one more bit.
        bool mayUseScreenTools = bits.Flag() || bits.Flag();
        if (mayUseScreenTools && !bits.Flag()) bits.Skip(1);
        if (hasOrderHints) bits.Skip(3);
    }
}
