using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>A histogram of tones around each point of a coarse grid over the photo.</summary>
internal sealed class ToneGrid
{
    public const int Bins = 25;

    private const int CellsOnLongSide = 20, LeastCellSide = 4;

    /// <summary>Finer than 8 bits, because a very dark photo spans only a few levels.</summary>
    private const int Steps = 2047;

    private const float FirstBin = -6, BinsPerStop = 2;

    private readonly Vector2[] bins;

    public ToneGrid(Thumbnail thumbnail, Look look)
    {
        float cell = Math.Max((float)Math.Max(thumbnail.Width, thumbnail.Height) / CellsOnLongSide, LeastCellSide);
        Columns = Math.Max((int)MathF.Round(thumbnail.Width / cell), 1) + 1;
        Rows = Math.Max((int)MathF.Round(thumbnail.Height / cell), 1) + 1;
        bins = new Vector2[Columns * Rows * Bins];
        Count(thumbnail, float.Exp2(look.Exposure), look.White);
        for (int pass = 0; pass < 2; pass++)
        {
            Spread(Bins, Columns);
            Spread(Bins * Columns, Rows);
        }
    }

    public int Columns { get; }

    public int Rows { get; }

    public static float ToneOf(int bin) => FirstBin + bin / BinsPerStop;

    /// <summary>For each bin, the weighted sum of its tones (X) and its weight (Y).</summary>
    public ReadOnlySpan<Vector2> Around(int node) => bins.AsSpan(node * Bins, Bins);

    [MethodImpl(HotLoop)]
    private void Count(Thumbnail thumbnail, float gain, float white)
    {
        float[] tones = new float[Steps + 1];
        for (int i = 0; i < tones.Length; i++) tones[i] = Tone.Stops(Tone.Expose(Math.Min(i / (white * Steps), 1), gain));

        ReadOnlySpan<Vector4> cells = thumbnail.Cells;
        float perColumn = (Columns - 1f) / thumbnail.Width, perRow = (Rows - 1f) / thumbnail.Height;
        for (int y = 0, i = 0; y < thumbnail.Height; y++)
        {
            int row = (int)((y + 0.5f) * perRow + 0.5f) * Columns;
            for (int x = 0; x < thumbnail.Width; x++, i++)
            {
                float tone = tones[(int)((Thumbnail.Luma(cells[i]) + Thumbnail.Brightest(cells[i])) * (Steps / 2f) + 0.5f)];
                int node = row + (int)((x + 0.5f) * perColumn + 0.5f);
                bins[node * Bins + (int)((tone - FirstBin) * BinsPerStop + 0.5f)] += new Vector2(tone, 1) * cells[i].W;
            }
        }
    }

    /// <summary>A 1 2 1 blur along one axis, with nothing beyond the ends.</summary>
    [MethodImpl(HotLoop)]
    private void Spread(int step, int count)
    {
        for (int line = 0; line < bins.Length; line += step * count)
        {
            for (int first = line; first < line + step; first++)
            {
                Vector2 before = Vector2.Zero;
                for (int n = 0, i = first; n < count; n++, i += step)
                {
                    Vector2 here = bins[i];
                    bins[i] = before + here + here + (n + 1 < count ? bins[i + step] : Vector2.Zero);
                    before = here;
                }
            }
        }
    }
}
