using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>The noise of one tone.</summary>
/// <param name="Level">Its deviation, where white is 1.</param>
/// <param name="Kind">What the remover has learnt to ask about it.</param>
/// <param name="Share">How much of the picture has about this tone.</param>
internal sealed record ToneNoise(float Level, float[] Kind, float Share);

/// <summary>Samples vote on the noise of their tone, the smooth ones most. Each tone is then weighed against the whole picture.</summary>
internal sealed class NoiseGauge(WeightFile file)
{
    /// <summary>Evenly spaced by the root of luma.</summary>
    public const int Tones = 12;

    public const int KindLength = 16;

    private const int Width = 64, VoteLength = 25;
    private const float ToneReach = 0.12f, MostTrust = 4, LeastSupport = 1e-3f;

    private readonly Dense look = new(file, "gauge.look", NoiseSample.FeatureCount, Width), think = new(file, "gauge.think", Width, Width);
    private readonly Dense trust = new(file, "gauge.trust", Width, 1), vote = new(file, "gauge.vote", Width, VoteLength - 1);
    private readonly Dense weigh = new(file, "gauge.weigh", 2 * VoteLength + 2, Width);
    private readonly Dense level = new(file, "gauge.level", Width, 1), kind = new(file, "gauge.kind", Width, KindLength);

    public static float LumaOf(int tone) => (float)tone * tone / ((Tones - 1) * (Tones - 1));

    [MethodImpl(HotLoop)]
    public void Cast(NoiseSample sample, Ballot ballot)
    {
        Span<float> seen = stackalloc float[Width], hidden = stackalloc float[Width], votes = stackalloc float[VoteLength], trusted = [0];
        look.Run(sample.Features, seen, floor: 0);
        think.Run(seen, hidden, floor: 0);
        trust.Run(hidden, trusted);
        vote.Run(hidden, votes[1..]);
        votes[0] = sample.Roughness;
        float weight = MathF.Exp(MostTrust * MathF.Tanh(trusted[0] / MostTrust));
        ballot.Overall.Add(votes, weight);
        ballot.LogColourNoise += weight * sample.LogColourNoise;
        for (int tone = 0; tone < Tones; tone++)
        {
            float distance = (sample.Tone - (float)tone / (Tones - 1)) / ToneReach;
            ballot.ByTone[tone].Add(votes, weight * MathF.Exp(-distance * distance));
            ballot.Samples[tone] += Math.Max(1 - Math.Abs(sample.Tone * (Tones - 1) - tone), 0);
        }
    }

    /// <summary>Null if nobody voted.</summary>
    public NoiseReading? Count(Ballot[] ballots)
    {
        var all = new Ballot();
        foreach (Ballot ballot in ballots) all.Add(ballot);
        if (all.Overall.Weight == 0) return null;

        float samples = 0;
        foreach (float count in all.Samples) samples += count;
        var noise = new ToneNoise[Tones];
        float[] inputs = new float[2 * VoteLength + 2], weighed = new float[Width], logLevel = [0];
        for (int tone = 0; tone < Tones; tone++)
        {
            float support = all.ByTone[tone].Weight / all.Overall.Weight + LeastSupport;
            for (int i = 0; i < VoteLength; i++)
            {
                float overall = inputs[VoteLength + i] = all.Overall.Sums[i] / all.Overall.Weight;
                inputs[i] = (all.ByTone[tone].Sums[i] / all.Overall.Weight + LeastSupport * overall) / support;
            }

            (inputs[^2], inputs[^1]) = (MathF.Log(support) / 3 + 1, 4f * tone / (Tones - 1) - 2);
            weigh.Run(inputs, weighed, floor: 0);
            level.Run(weighed, logLevel);
            float deviation = MathF.Exp(logLevel[0] + 2 * inputs[0] + NoiseSample.UsualLogRoughness);
            noise[tone] = new ToneNoise(deviation, new float[KindLength], all.Samples[tone] / samples);
            kind.Run(weighed, noise[tone].Kind);
        }

        return new NoiseReading(noise, MathF.Exp(all.LogColourNoise / all.Overall.Weight));
    }

    /// <summary>The votes that one thread has gathered.</summary>
    public sealed class Ballot
    {
        public Tally Overall { get; } = new();

        public Tally[] ByTone { get; } = Array.ConvertAll(new int[Tones], _ => new Tally());

        public float[] Samples { get; } = new float[Tones];

        public float LogColourNoise { get; set; }

        public void Add(Ballot other)
        {
            LogColourNoise += other.LogColourNoise;
            Overall.Add(other.Overall);
            for (int tone = 0; tone < Tones; tone++)
            {
                ByTone[tone].Add(other.ByTone[tone]);
                Samples[tone] += other.Samples[tone];
            }
        }
    }

    public sealed class Tally
    {
        public float[] Sums { get; } = new float[VoteLength];

        public float Weight { get; private set; }

        [MethodImpl(Inline)]
        public void Add(ReadOnlySpan<float> votes, float weight)
        {
            for (int i = 0; i < votes.Length; i++) Sums[i] += weight * votes[i];
            Weight += weight;
        }

        public void Add(Tally other)
        {
            for (int i = 0; i < Sums.Length; i++) Sums[i] += other.Sums[i];
            Weight += other.Weight;
        }
    }
}
