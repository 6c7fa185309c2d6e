using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Learned;

/// <summary>What the gauge sees of one square of the picture. It must stay the same as training/noise/samples.py.</summary>
/// <param name="Features">The network's inputs.</param>
/// <param name="Roughness">The logarithm of luma's fine roughness, on the scale of the features.</param>
/// <param name="Tone">The root of its mean luma.</param>
/// <param name="LogColourNoise">The logarithm of chroma's roughness in means of 2 x 2 pixels.</param>
internal sealed record NoiseSample(float[] Features, float Roughness, float Tone, float LogColourNoise)
{
    public const int Side = 24, JpegBlock = 8, FeatureCount = 8 * Scales + 7;
    public const float UsualLogRoughness = -6;

    private const int Scales = 4, Roughnesses = 6 * Scales;
    private const float LeastPower = 1e-8f, LeastStep = 0.1f * Rgb.PerLevel, Clipped = Rgb.PerLevel / 2;

    /// <summary>Null if any of it is hidden.</summary>
    [MethodImpl(HotLoop)]
    public static unsafe NoiseSample? At(in BgraView source, int left, int top, ref PixelRun run)
    {
        Span<Vector4> pixels = stackalloc Vector4[Side * Side];
        Vector4 sum = default;
        int blacks = 0, whites = 0;
        for (int y = 0; y < Side; y++)
        {
            run.Fill(source, left, top + y, Side, null);
            if (run.Alpha.Contains(0)) return null;
            ReadOnlySpan<float> red = run.Red, green = run.Green, blue = run.Blue;
            for (int x = 0; x < Side; x++)
            {
                (float r, float g, float b) = (red[x], green[x], blue[x]);
                sum += pixels[y * Side + x] = YCbCr.Of(r, g, b);
                blacks += (r < Clipped ? 1 : 0) + (g < Clipped ? 1 : 0) + (b < Clipped ? 1 : 0);
                whites += (r > 1 - Clipped ? 1 : 0) + (g > 1 - Clipped ? 1 : 0) + (b > 1 - Clipped ? 1 : 0);
            }
        }

        float[] features = new float[FeatureCount];
        float blockiness = Blockiness(pixels);
        for (int scale = 0; scale < Scales; scale++)
        {
            Measure(pixels, Side >> scale, features.AsSpan(6 * scale), features.AsSpan(Roughnesses + 2 * scale));
            Halve(pixels, Side >> (scale + 1));
        }

        float usual = (features[0] + features[3] + features[6] + features[9]) / 4, roughness = (usual - UsualLogRoughness) / 2;
        float logColourNoise = (features[7] + features[8]) / 2;
        for (int i = 0; i < Roughnesses; i++) features[i] = (features[i] - usual) / 2;
        Vector4 mean = sum / (Side * Side);
        float tone = MathF.Sqrt(Math.Clamp(mean.X, 0, 1));
        ReadOnlySpan<float> rest =
            [roughness, 4 * tone - 2, 8 * mean.Y, 8 * mean.Z, (float)blacks / (Side * Side), (float)whites / (Side * Side), 3 * blockiness];
        rest.CopyTo(features.AsSpan(^rest.Length));
        return new NoiseSample(features, roughness, tone, logColourNoise);
    }

    /// <summary>
    /// Each colour's roughness on the diagonals and along the axes; then how peaked luma's is, and how it leans to one axis.
    /// </summary>
    [MethodImpl(HotLoop)]
    private static void Measure(ReadOnlySpan<Vector4> pixels, int side, Span<float> roughness, Span<float> shape)
    {
        Vector4 corners = default, sizes = default, rows = default, columns = default;
        for (int y = 0; y < side; y++)
        {
            for (int x = 0, i = y * Side; x < side; x++, i++)
            {
                if (x > 1) rows += Squared(pixels[i] - 2 * pixels[i - 1] + pixels[i - 2]);
                if (y > 1) columns += Squared(pixels[i] - 2 * pixels[i - Side] + pixels[i - 2 * Side]);
                if (x == 0 || y == 0) continue;
                Vector4 diagonal = pixels[i] - pixels[i - 1] - (pixels[i - Side] - pixels[i - Side - 1]);
                corners += Squared(diagonal);
                sizes += Vector4.Abs(diagonal);
            }
        }

        int diagonals = (side - 1) * (side - 1), axials = side * (side - 2);
        (corners, rows, columns) = (corners / (4 * diagonals), rows / (6 * axials), columns / (6 * axials));
        for (int colour = 0; colour < 3; colour++)
            (roughness[colour], roughness[3 + colour]) = (LogRoot(corners[colour]), LogRoot((rows[colour] + columns[colour]) / 2));
        shape[0] = 2 * (roughness[0] - LogRoot(Squared(sizes / diagonals).X / 4));
        shape[1] = Math.Abs(LogRoot(rows.X) - LogRoot(columns.X));
    }

    [MethodImpl(HotLoop)]
    private static void Halve(Span<Vector4> pixels, int side)
    {
        for (int y = 0; y < side; y++)
        {
            for (int x = 0, i = 2 * y * Side; x < side; x++, i += 2)
                pixels[y * Side + x] = (pixels[i] + pixels[i + 1] + pixels[i + Side] + pixels[i + Side + 1]) / 4;
        }
    }

    /// <summary>The logarithm of luma's steps across JPEG's grid over those elsewhere.</summary>
    [MethodImpl(HotLoop)]
    private static float Blockiness(ReadOnlySpan<Vector4> pixels)
    {
        const int gridLines = Side / JpegBlock - 1;
        float onGrid = 0, inside = 0;
        for (int line = 1; line < Side; line++)
        {
            float steps = 0;
            for (int i = 0; i < Side; i++)
            {
                steps += Math.Abs(pixels[i * Side + line].X - pixels[i * Side + line - 1].X)
                    + Math.Abs(pixels[line * Side + i].X - pixels[(line - 1) * Side + i].X);
            }

            if (line % JpegBlock == 0) onGrid += steps / (Side * gridLines);
            else inside += steps / (Side * (Side - 1 - gridLines));
        }

        return MathF.Log((onGrid + LeastStep) / (inside + LeastStep));
    }

    [MethodImpl(Inline)]
    private static Vector4 Squared(Vector4 values) => values * values;

    private static float LogRoot(float power) => MathF.Log(power + LeastPower) / 2;
}
