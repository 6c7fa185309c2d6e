"""Simulated cameras. Each turns a picture into what it would record with no noise, and into the noisy file."""
import io
from typing import Callable, NamedTuple

import cv2
import numpy as np
from PIL import Image

from common.pictures import DISPLAY_GAMMA, LEVEL, LUMA, Array, Random, Span, floats, from_image, happens, to_image
from noise.planes import TO_RGB, TO_YCC, blurred, mixed, white_noise

Pair = tuple[Array, Array]

DIM_CHANCE, DIMMING, BURNT_CHANCE, BURNING = 0.5, Span(0.003, 1), 0.15, Span(1, 2.5)
CAST_CHANCE, CAST_SPREAD = 0.3, 0.3

# The variance of white light, and the read noise as the share of white whose shot noise equals it.
SHOT, RAW_SHOT, SCALED_SHOT, FAINT_SHOT = Span(7e-5, 2e-2), Span(2e-4, 5e-2), Span(2e-5, 2e-3), Span(5e-6, 6e-4)
READ = Span(5e-4, 0.12)

# The power of the exposure with which that variance falls. In a reduced photo, strong grey grain is rare but in the dark: it is texture.
FADING, SCALED_FADING = 0.8, 0.5
WHITE_BALANCE, COLOUR_GAIN, TOE = Span(1.2, 2.6), Span(0.1, 0.9), Span(0.45, 1.1)

# Vignetting and local tone mapping make noise uneven; this is the spread of its logarithm.
UNEVENNESS = 0.15
BANDING_CHANCE, BANDING = 0.06, Span(0.05, 0.25)

# What a camera's own noise reduction leaves.
BLOTCH_SIGMA, BLOTCH_STRENGTH, GRAIN_SIGMA, CORING = Span(0.7, 7), Span(0.35, 1.3), Span(0.4, 1.2), Span(0.5, 2)
MOTTLE_CHANCE, MOTTLE_SIGMA, MOTTLE = 0.6, Span(1, 3), Span(0.2, 1.3)
NOISE_AT_EDGES = Span(0, 1.3)

# Noise makes a camera's edges ragged, by this many pixels at most, and by half as much where its deviation is the second.
RAGGEDNESS, RAGGED_FROM = Span(0, 0.3), 1.2 * LEVEL

# Hot pixels: the share of all pixels, and their height in deviations of the noise.
SPECKS_CHANCE, SPECKS, SPECK_HEIGHT = 0.15, Span(3e-4, 8e-3), Span(3, 10)
SHARPENING, SHARPENING_SIGMA = Span(0.2, 1.2), Span(0.6, 1.6)
FINE_QUALITY, COARSE_QUALITY, OFF_GRID_CHANCE, DEEP_CHANCE = Span(84, 99), Span(45, 86), 0.15, 0.2


def _in_camera(random: Random, picture: Array) -> Pair:
    clean, noise = _exposed(random, picture, SHOT, _demosaiced)
    clean, noisy = _sharpened(random, clean, _ragged(random, clean, _smoothed(random, clean, noise)), chance=0.6)
    if happens(random, 0.12):
        return clean, _rounded(noisy)
    noisy = _compressed(random, noisy, FINE_QUALITY if happens(random, 0.65) else Span(70, FINE_QUALITY.low))
    return clean, _compressed(random, noisy, Span(70, 95)) if happens(random, 0.1) else noisy


def _from_raw(random: Random, picture: Array) -> Pair:
    clean, noise = _exposed(random, picture, RAW_SHOT, _demosaiced)
    clean, noisy = _sharpened(random, clean, clean + noise, chance=0.2)
    return clean, _compressed(random, noisy, FINE_QUALITY) if happens(random, 0.3) else _lossless(random, noisy)


def _scaled_down(random: Random, picture: Array) -> Pair:
    clean, noise = _exposed(random, picture, SCALED_SHOT, _pixel_fine, SCALED_FADING)
    noise = _smoothed(random, clean, noise, keeps_grain=True) if happens(random, 0.4) else noise
    clean, noisy = _sharpened(random, clean, clean + noise, chance=0.25)
    return clean, _compressed(random, noisy, Span(70, 99)) if happens(random, 0.35) else _rounded(noisy)


def _sent(random: Random, picture: Array) -> Pair:
    clean, noise = _exposed(random, picture, FAINT_SHOT, _pixel_fine)
    return clean, _compressed(random, clean + noise, COARSE_QUALITY)


def _mottled(random: Random, picture: Array) -> Pair:
    """Noise of any spectrum that hardly depends on the tone, as on film or after editing."""
    clean, _ = _exposed(random, picture, FAINT_SHOT, _pixel_fine)
    layers = []
    for sigmas in (Span(0.3, 1.6), Span(0.4, 6)):
        layer = blurred(white_noise(random, *clean.shape), sigmas.draw_log(random))
        layers.append(layer * (Span(0.25, 1).draw_log(random) / layer.std()))
    noise = layers[0][..., :1] + layers[1] if happens(random, 0.9) else layers[0][..., :1] / 3
    noise = 1.3 * white_noise(random, *clean.shape) if happens(random, 0.3) else noise
    noisy = floats(clean + noise * (Span(0.01, 0.1).draw_log(random) * float(clean.mean()) ** 0.6))
    return clean, _compressed(random, noisy, FINE_QUALITY) if happens(random, 0.4) else _rounded(noisy)


def _published(random: Random, picture: Array) -> Pair:
    """A finished photo or a drawing, whose only fault is its compression."""
    clean, _ = _sharpened(random, picture, picture, chance=0.5)
    return clean, _compressed(random, clean, Span(70, 99))


def _noiseless(random: Random, picture: Array) -> Pair:
    clean, _ = _exposed(random, picture, FAINT_SHOT, _pixel_fine) if happens(random, 0.4) else (picture, picture)
    clean, _ = _sharpened(random, clean, clean, chance=0.4)
    return clean, _lossless(random, clean)


class Camera(NamedTuple):
    """How often it is used, and the chances that it is shown a drawing, or detail from edge to edge with no smooth area to go by."""

    share: float
    drawn_chance: float
    dense_chance: float
    record: Callable[[Random, Array], Pair]


CAMERAS = {
    "camera": Camera(42, 0.01, 0.06, _in_camera),
    "raw": Camera(14, 0.02, 0.06, _from_raw),
    "scaled": Camera(13, 0.02, 0.12, _scaled_down),
    "sent": Camera(12, 0.02, 0.15, _sent),
    "mottled": Camera(7, 0.12, 0.1, _mottled),
    "published": Camera(6, 0.12, 0.65, _published),
    "noiseless": Camera(8, 0.2, 0.55, _noiseless),
}


def _exposed(random: Random, picture: Array, shots: Span, grain: Callable[[Random, Array], Array], fading: float = FADING) -> Pair:
    """The developed picture, and what the sensor's noise adds to it."""
    exposure = DIMMING.draw_log(random) if happens(random, DIM_CHANCE) else BURNING.draw(random) if happens(random, BURNT_CHANCE) else 1
    cast = np.exp(random.normal(0, CAST_SPREAD, 3)) if happens(random, CAST_CHANCE) else np.ones(3)
    crosstalk = random.dirichlet([2, 8, 2], 3)
    colours = np.eye(3) + COLOUR_GAIN.draw(random) * (np.eye(3) - crosstalk)
    matrix = floats(colours * [WHITE_BALANCE.draw(random), 1, WHITE_BALANCE.draw(random)])
    light = mixed(cv2.pow(picture.clip(1e-5), DISPLAY_GAMMA), floats(np.diag(cast * exposure)))
    shot, dimming = shots.draw_log(random), min(exposure, 1)
    variance = (mixed(light, floats(np.linalg.inv(matrix))).clip(0) + READ.draw_log(random) * dimming ** 0.5) * (shot * dimming ** fading)
    uneven = cv2.resize(np.exp(UNEVENNESS * white_noise(random, 3, 3)), picture.shape[1::-1])
    noise = mixed(grain(random, floats(np.sqrt(variance) * uneven[..., None])), matrix)
    toe = TOE.draw(random)
    clean = _developed(light, toe)
    return clean, floats(_developed(light + noise, toe) - clean)


def _developed(light: Array, toe: float) -> Array:
    light = light.clip(0, 1)
    tone = cv2.min(12.92 * light, cv2.pow(light.clip(0.0031308), 1 / 2.4) * 1.055 - 0.055)
    return floats(tone * (toe + (1 - toe) * tone * (3 - 2 * tone)))


def _demosaiced(random: Random, spread: Array) -> Array:
    mosaic = spread[..., 1].copy()
    mosaic[::2, ::2], mosaic[1::2, 1::2] = spread[::2, ::2, 0], spread[1::2, 1::2, 2]
    banding = white_noise(random, len(mosaic), 1) * (BANDING.draw(random) * happens(random, BANDING_CHANCE))
    mosaic *= _grain(random, *mosaic.shape) + banding
    middle = 32768
    scale = (middle - 2) / np.abs(mosaic).max()
    pattern = cv2.COLOR_BayerBG2RGB_EA if happens(random, 0.5) else cv2.COLOR_BayerBG2RGB
    noise = (floats(cv2.cvtColor((mosaic * scale + middle).astype(np.uint16), pattern)) - middle) / scale

    # Better methods interpolate the differences between colours, so each sample's own detail reaches all three.
    own = mosaic - blurred(mosaic, random.uniform(0.7, 1.3))
    return floats(noise + random.uniform(0, 1) * (own[..., None] - (noise - blurred(noise, 1)) * random.uniform(0.3, 1)))


def _pixel_fine(random: Random, spread: Array) -> Array:
    noise = _grain(random, *spread.shape)
    noise += min(random.uniform(0, 1.2), 1) * (noise[..., 1:2] - noise)
    return floats(0.6 * spread * (blurred(noise, random.uniform(0.3, 0.6)) if happens(random, 0.4) else noise))


def _smoothed(random: Random, clean: Array, noise: Array, keeps_grain: bool = False) -> Array:
    ycc, width = mixed(noise, TO_YCC), BLOTCH_SIGMA.draw_log(random)
    result = blurred(ycc, width) * (BLOTCH_STRENGTH.draw_log(random) * width ** 0.7) + ycc * (random.uniform(0, 0.6) ** 3)
    grain = np.ascontiguousarray(ycc[..., 0])
    if not keeps_grain and happens(random, 0.8):
        soft = blurred(grain, GRAIN_SIGMA.draw_log(random))
        fine = grain - soft
        limit = blurred(np.abs(fine), 4) * CORING.draw(random) * 1.5

        # Specks that stand out survive, and so does the noise beside an edge.
        specks = (fine - fine.clip(-limit, limit)) * happens(random, 0.4)
        tones = floats(clean @ LUMA)
        edges = blurred(np.abs(tones - blurred(tones, 1.5)), 1.5)
        grain = soft + specks + (fine - specks) * (edges / (edges + limit + 1e-6) * NOISE_AT_EDGES.draw(random))
    if not keeps_grain and happens(random, MOTTLE_CHANCE):
        mottle = MOTTLE.draw(random)
        grain = (grain + mottle * blurred(grain, MOTTLE_SIGMA.draw_log(random))) / (1 + mottle / 3)
    result[..., 0] = grain
    return mixed(result, TO_RGB)


def _ragged(random: Random, clean: Array, noise: Array) -> Array:
    deviation = float(noise.std())
    reach = RAGGEDNESS.draw(random) * deviation / (deviation + RAGGED_FROM)
    tones, noisy = floats(clean @ LUMA), clean + noise
    for slope in np.gradient(tones):
        shift = blurred(white_noise(random, *tones.shape), random.uniform(0.4, 0.9))
        noisy += (slope * shift * (reach / shift.std()))[..., None]
    return noisy


def _grain(random: Random, *shape: int) -> Array:
    grain = white_noise(random, *shape)
    if happens(random, SPECKS_CHANCE):
        count = int(SPECKS.draw_log(random) * grain.size)
        grain.ravel()[random.integers(grain.size, size=count)] += floats(SPECK_HEIGHT.draw(random) * random.uniform(0.5, 1.5, count))
    return grain


def _sharpened(random: Random, clean: Array, noisy: Array, chance: float) -> Pair:
    if not happens(random, chance):
        return clean, noisy
    amount, sigma = SHARPENING.draw(random), SHARPENING_SIGMA.draw(random)
    grey = floats(np.tile(LUMA, (3, 1)) * amount)
    return (clean + mixed(clean - blurred(clean, sigma), grey)).clip(0, 1), noisy + mixed(noisy - blurred(noisy, sigma), grey)


def _rounded(picture: Array) -> Array:
    return from_image(to_image(picture))


def _lossless(random: Random, picture: Array) -> Array:
    return picture.clip(0, 1) if happens(random, DEEP_CHANCE) else _rounded(picture)


def _compressed(random: Random, picture: Array, qualities: Span) -> Array:
    """Cropping moves the grid, and turning a photo turns the direction in which its colour was halved."""
    top, left = random.integers(8, size=2) * happens(random, OFF_GRID_CHANCE)
    axes = (1, 0, 2) if happens(random, 0.3) else (0, 1, 2)
    file = io.BytesIO()
    to_image(np.pad(picture.transpose(axes), ((top, 0), (left, 0), (0, 0)), "symmetric")).save(
        file, "JPEG", quality=int(qualities.draw(random)), subsampling=int(random.choice([0, 1, 1, 2, 2, 2])))
    return np.ascontiguousarray(from_image(Image.open(file))[top:, left:].transpose(axes))
