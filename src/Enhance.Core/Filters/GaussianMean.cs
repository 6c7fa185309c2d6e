namespace Enhance.Core.Filters;

/// <summary>A <see cref="Gaussian"/> mean that is summed along the rows already. The kernel that reads it sums down the columns, which saves a pass.</summary>
/// <param name="taps">From the centre outwards.</param>
/// <param name="across">The weighted values, summed along the rows.</param>
/// <param name="weightsAcross">The same for the weights; not set where all are 1.</param>
internal readonly unsafe struct GaussianMean(float[] taps, Plane across, Plane weightsAcross)
{
    public Floats this[nint i]
    {
        [MethodImpl(Inline)]
        get
        {
            Floats mean = Sum(taps, across, i, Plane.Stride);
            if (weightsAcross.Origin is not null) mean /= Max(Sum(taps, weightsAcross, i, Plane.Stride), 1e-20f);
            return mean;
        }
    }

    [MethodImpl(Inline)]
    public static Floats Sum(float[] taps, Plane values, nint i, nint step)
    {
        Floats sum = values[i] * taps[0];
        nint back = i, ahead = i;
        for (int tap = 1; tap < taps.Length; tap++) sum = MulAdd(values[back -= step] + values[ahead += step], taps[tap], sum);
        return sum;
    }
}
