using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

/// <summary>Chooses the pixels that statistics are taken from: all of a small selection, an even scatter over a large one.</summary>
internal static class Sampling
{
    /// <summary>
    /// Blocks that cover the selection if it has at most <paramref name="wholeUpTo"/> pixels, and otherwise about
    /// <paramref name="count"/> patches, one from each cell of a grid. The choice is the same every time.
    /// </summary>
    public static List<PixelRect> Patches(Scene scene, long wholeUpTo, int count, int patchWidth, int patchHeight)
    {
        // A thin selection or a mostly transparent layer needs a finer grid to be hit often enough.
        for (long cells = count; scene.Bounds.Area > Math.Max(wholeUpTo, cells * patchWidth * patchHeight); cells *= 4)
        {
            List<PixelRect> patches = Scatter(scene, cells, patchWidth, patchHeight);
            if (patches.Count >= count / 4) return patches;
        }

        var tiles = new Tiling(scene.Bounds, Block.Width, Block.Height);
        List<PixelRect> blocks = [];
        for (int i = 0; i < tiles.Count; i++)
        {
            if (scene.HasWeight(tiles[i])) blocks.Add(tiles[i]);
        }

        return blocks;
    }

    /// <summary>Shares patches between the cores in a few groups, and returns each group's result in a fixed order.</summary>
    public static TResult[] Gather<TResult>(Scene scene, List<PixelRect> patches, Func<List<PixelRect>, TResult> measure)
    {
        var results = new TResult[Math.Min(patches.Count, 32)];
        int Start(int group) => (int)((long)patches.Count * group / results.Length);
        scene.ForEach(results.Length, group => results[group] = measure(patches[Start(group)..Start(group + 1)]));
        return results;
    }

    private static List<PixelRect> Scatter(Scene scene, long cells, int patchWidth, int patchHeight)
    {
        PixelRect bounds = scene.Bounds;
        (patchWidth, patchHeight) = (Math.Min(patchWidth, bounds.Width), Math.Min(patchHeight, bounds.Height));
        int columns = Math.Clamp((int)Math.Sqrt((double)cells * bounds.Width / bounds.Height), 1, bounds.Width / patchWidth);
        int rows = (int)Math.Clamp(cells / columns, 1, bounds.Height / patchHeight);
        var found = new List<PixelRect>[rows];
        scene.ForEach(rows, row => found[row] = ScatterRow(scene, row, rows, columns, patchWidth, patchHeight));
        List<PixelRect> patches = new(found.Sum(row => row.Count));
        foreach (List<PixelRect> row in found) patches.AddRange(row);
        return patches;
    }

    [MethodImpl(HotLoop)]
    private static List<PixelRect> ScatterRow(in Scene scene, int row, int rows, int columns, int patchWidth, int patchHeight)
    {
        PixelRect bounds = scene.Bounds;
        List<PixelRect> patches = new(columns);
        var places = new PixelRect[columns];
        uint random = (uint)(row + 1) * 2654435761;
        random ^= random >> 15;
        for (int column = 0; column < columns; column++)
        {
            // A random place in the cell, so that no stripe or grid in the photo can line up with the sample.
            int x = Place(column, columns, bounds.Width, patchWidth, ref random), y = Place(row, rows, bounds.Height, patchHeight, ref random);
            places[column] = new PixelRect(bounds.X + x, bounds.Y + y, patchWidth, patchHeight);
            scene.Expect(places[column] with { Width = 1, Height = 1 });
        }

        foreach (PixelRect patch in places)
        {
            if (scene.HasWeight(patch)) patches.Add(patch);
        }

        return patches;
    }

    [MethodImpl(Inline)]
    private static int Place(int cell, int cells, int length, int patchLength, ref uint random)
    {
        random = random * 1664525 + 1013904223;
        int start = (int)((cell + random / 4294967296.0) * length / cells) - patchLength / 2;
        return Math.Clamp(start, 0, length - patchLength);
    }
}
