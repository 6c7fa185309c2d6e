"""What the network sees of a thumbnail. Features.cs in the core computes the same."""
import numpy as np

from common.pictures import LEVEL, SIDE, Array, brightest, darkest, floats, halve, luma, ramp

PLANES = 12
BINS = 256

# The cells, sorted by value, are cut at these shares of their weight.
CUTS = np.array([0, 0.004, 0.02, 0.06, 0.15, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98, 0.996, 1])

# The summary starts with the measures that a look is reckoned from.
STOPS = slice(0, 1)
HAS_COLOUR = slice(1, 2)
KEY = slice(2, 3)
LOW = slice(3, 6)
HIGH = slice(6, 9)
TINTS = slice(9, 21)
COLOURFUL = slice(21, 22)
SUMMARY = COLOURFUL.stop + 1 + 2 * 6 * (len(CUTS) - 1)

# The mean chroma from which a picture has any colour, and the ramp over which it comes to have plenty.
SOME_CHROMA, FAINT_CHROMA, PLAIN_CHROMA = 0.2 * LEVEL, 1.5 * LEVEL, 10 * LEVEL

# Ramps to a grey thing: of saturation, of the brightest channel, and of luma over the key. A smaller share than the last counts as none.
GREY_SATURATION, GREY_UNBURNT, GREY_LIT, LEAST_GREY_SHARE = (0.14, 0.05), (0.97, 0.9), (0.5, 1), 0.0005

# Tints are small beside the other inputs.
TINT_SCALE = 4
HEIGHTS = floats(np.linspace(-1, 1, SIDE // 2)[:, None] * np.ones(SIDE // 2))

# As in a camera's meter the middle counts most, so that a date stamp, or what a crop adds or takes, counts little.
RIM_CELLS, RIM_WEIGHT = 10, 0.1
_ALONG = RIM_WEIGHT + (1 - RIM_WEIGHT) * ramp(floats(SIDE / 2 - abs(np.arange(SIDE) + 0.5 - SIDE / 2)), 0, RIM_CELLS)
METERING = floats(_ALONG[:, None] * _ALONG)

# Red varies less than blue. A cell is grey within about this much of either.
TINT_PLANE_SCALES, GREY_WITHIN = floats([2, 1]), 0.12


def band_means(values: Array, weight: Array) -> Array:
    """The mean between each two cuts. Unlike a quantile, it never jumps across a gap in the histogram."""
    bins = (np.sqrt(values.ravel()) * (BINS - 1)).astype(np.intp) + 1
    shares = np.bincount(bins, weight.ravel(), BINS + 1).cumsum()
    sums = np.bincount(bins, (weight * values).ravel(), BINS + 1).cumsum()
    below = np.interp(CUTS * shares[-1], shares, sums)
    return floats((below[1:] - below[:-1]) / ((CUTS[1:] - CUTS[:-1]) * shares[-1]))


def burnt_white(thumbnail: Array, weight: Array) -> float:
    """The level at which highlights burnt out, if that is short of 1. A flat top that is much darker is a sky or a wall."""
    below, top = band_means(brightest(thumbnail), weight)[-3:-1]
    return 1 - float((1 - top) * ramp(top - below, 2.5 * LEVEL, LEVEL) * ramp(top, 0.89, 0.95) * ramp(top, 0.995, 0.975))


def tints(thumbnail: Array, weight: Array, floor: float) -> Array:
    """Four guesses at the light's colour, as logarithms about their mean: from all cells, the light ones, the pale ones and the edges."""
    unburnt = weight * (1.02 - brightest(thumbnail) ** 2).clip(0, 0.1) * 10
    cells = thumbnail.reshape(-1, 3)
    weights = [unburnt * np.square(np.square(values + floor)) for values in (luma(thumbnail), darkest(thumbnail))]
    means = [each.ravel() @ cells / each.sum() for each in (unburnt, *weights)]
    across = (unburnt[:, 1:] * unburnt[:, :-1]).ravel() @ np.abs(np.diff(thumbnail, axis=1)).reshape(-1, 3)
    down = (unburnt[1:] * unburnt[:-1]).ravel() @ np.abs(np.diff(thumbnail, axis=0)).reshape(-1, 3)
    logs = np.log(floats([*means, 8 * (across + down) / unburnt.sum()]) + floor)
    return floats(logs - logs.mean(1, keepdims=True))


def describe(thumbnail: Array, visible: Array) -> tuple[Array, Array]:
    """The planes, channel last and at half the size, and the summary. After that comes the level which both take for white."""
    weight = visible * METERING
    white = burnt_white(thumbnail, weight)
    thumbnail = np.minimum(thumbnail / white, 1) if white < 1 else thumbnail
    tones, most, least = luma(thumbnail), brightest(thumbnail), darkest(thumbnail)
    red, green, blue = (thumbnail[..., channel] for channel in range(3))
    bands = floats([band_means(values, weight) for values in (tones, red, green, blue, most, least)])

    # The ends are left out, so that a lamp or a date stamp does not count.
    key = float(bands[0, 3:9].mean())
    floor = 0.1 * key + 0.5 * LEVEL
    stops = np.log2((1 - key + LEVEL) / (key + 0.5 * LEVEL))
    chroma = float(np.abs(bands[4] - bands[5]).mean())
    guesses, high = tints(thumbnail, weight, floor), bands[1:4, -2]
    summary = floats(np.concatenate([
        [stops, min(chroma / SOME_CHROMA, 1), key], bands[1:4, :2].mean(1), high, TINT_SCALE * guesses.ravel(),
        [ramp(chroma, FAINT_CHROMA, PLAIN_CHROMA), _grey_things(tones, most, least, weight, key, floor)],
        bands.ravel() * 2 - 1, np.log2((bands.ravel() + floor) / (key + floor)) * 0.5, [white]]))

    per_tone = 1 / (tones + floor)
    planes = halve(np.stack([
        2 * tones - 1, 2 * least - 1, np.log2((tones + floor) / (key + floor)) * 0.5,
        np.log((red + floor) * per_tone) * TINT_PLANE_SCALES[0], np.log((blue + floor) * per_tone) * TINT_PLANE_SCALES[1],
        0.06 / (1.06 - most), 2 * floor / (floor + 20 * _steps(tones, visible))], axis=-1) * weight[..., None])

    # What is hidden looks like the mean of the rest, so that a selection's outline is not judged.
    shown = halve(weight)
    planes += planes.reshape(-1, planes.shape[2]).sum(0) / shown.sum() * (1 - shown)[..., None]

    # The colours under a likely light look the same whatever the cast, which makes a cast far easier to learn.
    light = floats((guesses[2] + guesses[3] + np.log(high + floor)) / 3)
    own = planes[..., 3:5]
    balanced = own - (light - luma(light))[::2] * TINT_PLANE_SCALES
    return floats(np.dstack([planes, HEIGHTS, 2 * balanced, _greyness(own), _greyness(balanced)])), summary


def _grey_things(tones: Array, most: Array, least: Array, weight: Array, key: float, floor: float) -> float:
    """From -1 to 1, the logarithm of their share. Even a small one shows that the light is white, however coloured the rest is."""
    grey = ramp((most - least) / (tones + floor), *GREY_SATURATION) * ramp(most, *GREY_UNBURNT) * ramp(tones / (key + floor), *GREY_LIT)
    return float(1 - 2 * np.log((grey * weight).sum() / weight.sum() + LEAST_GREY_SHARE) / np.log(LEAST_GREY_SHARE))


def _greyness(tint: Array) -> Array:
    return floats(2 / (1 + (tint[..., 0] ** 2 + tint[..., 1] ** 2) / GREY_WITHIN ** 2))


def _steps(tones: Array, weight: Array) -> Array:
    """The differences from the four neighbours. Drawings and screenshots have areas far flatter than any photo's."""
    steps = np.zeros_like(tones)
    across, down = np.abs(np.diff(tones, axis=1)), np.abs(np.diff(tones, axis=0))
    steps[:, 1:] += across * weight[:, :-1]
    steps[:, :-1] += across * weight[:, 1:]
    steps[1:] += down * weight[:-1]
    steps[:-1] += down * weight[1:]
    return steps
