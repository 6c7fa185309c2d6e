"""The training photos, and what kind each is."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from common.pictures import SIDE, Array, Random, Span, brightest, from_image, happens, luma, mean_luma, power, saturated

FACES, NIGHTS = "pixabay_portraits", "pexels_night"

# A scene with a lower mean is low-key on purpose, and is treated as night. Faults are simulated on those above the second.
LOW_KEY, WELL_LIT = 0.2, 0.3

# Another photographer's taste: the chance of black and white, the scale of colour, and the spread of the logarithm of gamma.
GREY_CHANCE = 0.025
COLOUR = Span(0.9, 1.12)
GAMMA_SPREAD = 0.06


@dataclass(frozen=True)
class Photo:
    image: Image.Image
    is_face: bool
    is_night: bool
    mean: float


def load(folder: Path, most: int | None) -> list[Photo]:
    paths = sorted(folder.glob("*/*.jpg"))
    if not paths:
        raise SystemExit(f"There are no training photos in the folders under {folder}.")
    step = max(len(paths) // most, 1) if most else 1
    return [_open(path) for path in paths[::step]]


def _open(path: Path) -> Photo:
    image, is_face = Image.open(path).convert("RGB"), path.parent.name == FACES
    mean = mean_luma(from_image(image))
    return Photo(image, is_face, path.parent.name == NIGHTS or (mean < LOW_KEY and not is_face), mean)


def crop(random: Random, image: Image.Image, least: float) -> Array:
    """A random part, stretched to a square as the thumbnail is."""
    size = random.uniform(least, 1)
    width, height = (side * min(size * random.uniform(0.85, 1.25), 1) for side in image.size)
    left, top = random.uniform(0, image.width - width), random.uniform(0, image.height - height)
    smoothing = Image.BOX if random.random() < 0.7 else Image.BILINEAR
    part = image.resize((SIDE, SIDE), smoothing, (left, top, left + width, top + height))
    return from_image(part.transpose(Image.ROTATE_90) if random.random() < 0.04 else part)


def restyle(random: Random, picture: Array) -> Array:
    """So that the network cannot learn the photos by heart."""
    colour = 0 if happens(random, GREY_CHANCE) else COLOUR.draw(random)
    return power(saturated(picture, colour).clip(0, 1), float(np.exp(random.normal(0, GAMMA_SPREAD))))


def has_sky(photo: Photo) -> bool:
    """Lighter, bluer and smoother above than below."""
    small = from_image(photo.image.resize((32, 32), Image.BOX))
    above, below = small[:8], small[16:]
    blue_above, blue_below = (float((part[..., 2] - part[..., 0]).mean()) for part in (above, below))
    steps_above, steps_below = (float(np.abs(np.diff(luma(part))).mean()) for part in (above, below))
    is_lighter = bool(brightest(above).mean() > brightest(below).mean() + 0.04)
    return is_lighter and blue_above > max(blue_below, 0) and steps_above < 1.2 * steps_below


def is_colourful(photo: Photo) -> bool:
    """One strong colour all over, such as a pool or a lawn, which is easily taken for a cast."""
    mean = from_image(photo.image.resize((1, 1), Image.BOX))
    return not photo.is_face and float(np.ptp(mean)) > 0.3


def is_sunset(photo: Photo) -> bool:
    """A smooth, glowing upper half over darker ground."""
    small = from_image(photo.image.resize((32, 32), Image.BOX))
    above, below = small[:16], small[22:]
    glow = float(((above[..., 0] - above[..., 2] > 0.2) & (above[..., 0] > 0.55)).mean())
    is_smooth = float(np.abs(np.diff(luma(above))).mean()) < 0.022
    return not photo.is_face and glow > 0.12 and is_smooth and bool(luma(above).mean() > luma(below).mean() + 0.1)
