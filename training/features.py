"""What the network sees of a thumbnail. Features.cs in the core computes the same."""
import numpy as np

from pictures import LEVEL, Array, brightest, darkest, floats, luma, ramp

THUMBNAIL = 64
PLANES = 8
BINS = 256

# The cells, sorted by value, are cut at these shares of their weight.
CUTS = np.array([0, 0.004, 0.02, 0.06, 0.15, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98, 0.996, 1])
SUMMARY = 2 + 2 * 6 * (len(CUTS) - 1)


def band_means(values: Array, weight: Array) -> Array:
    """The mean between each two cuts. Unlike a quantile, it never jumps across a gap in the histogram."""
    bins = (np.sqrt(values.ravel()) * (BINS - 1)).astype(np.intp) + 1
    shares = np.bincount(bins, weight.ravel(), BINS + 1).cumsum()
    sums = np.bincount(bins, (weight * values).ravel(), BINS + 1).cumsum()
    return floats(np.diff(np.interp(CUTS * shares[-1], shares, sums)) / (np.diff(CUTS) * shares[-1]))


def level_white(thumbnail: Array, weight: Array) -> tuple[Array, float]:
    """The thumbnail with its white at 1, and where that white was: short of 1 only if highlights burnt out there."""
    below, top = band_means(brightest(thumbnail), weight)[-3:-1]
    white = 1 - float((1 - top) * ramp(top - below, 2.5 * LEVEL, LEVEL) * ramp(top, 0.89, 0.95) * ramp(top, 0.995, 0.975))
    return np.minimum(thumbnail / white, 1), white


def describe(thumbnail: Array, weight: Array) -> tuple[Array, Array]:
    """Of a thumbnail whose white is 1: the planes, channel last, and the summary. That starts with the stops to middle grey and whether there is colour."""
    thumbnail = thumbnail * (weight > 0)[..., None]
    tones, most, least = luma(thumbnail), brightest(thumbnail), darkest(thumbnail)
    red, green, blue = (thumbnail[..., channel] for channel in range(3))
    bands = floats([band_means(values, weight) for values in (tones, red, green, blue, most, least)])

    # The ends are left out, so that a lamp or a date stamp does not count.
    key = float(bands[0, 3:9].mean())
    floor = 0.1 * key + 0.5 * LEVEL
    stops = np.log2((1 - key + LEVEL) / (key + 0.5 * LEVEL))
    has_colour = min(float(np.abs(bands[4] - bands[5]).mean()) / (0.2 * LEVEL), 1)
    relative = np.log2((bands + floor) / (key + floor)) * 0.5
    summary = floats(np.concatenate([[stops, has_colour], bands.ravel() * 2 - 1, relative.ravel()]))

    # Drawings and screenshots have areas far flatter than any photo's.
    around = np.pad(tones, 1, "edge")
    steps = sum(np.abs(other - tones) for other in (around[:-2, 1:-1], around[2:, 1:-1], around[1:-1, :-2], around[1:-1, 2:]))
    per_tone = 1 / (tones + floor)
    planes = np.stack([
        2 * tones - 1, 2 * least - 1, np.ones_like(tones), np.log2((tones + floor) / (key + floor)) * 0.5,
        (red - tones) * per_tone * 2, (blue - tones) * per_tone, 0.06 / (1.06 - most), 2 * floor / (floor + 20 * steps)], axis=-1)
    return floats(planes * weight[..., None]), summary
