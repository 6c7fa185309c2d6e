"""The training photos, and which of them count as needing nothing."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from pictures import LEVEL, SIDE, Array, Random, brightest, darkest, floats, from_image, luma, ramp

FACES = "pixabay_portraits"


@dataclass(frozen=True)
class Photo:
    image: Image.Image
    is_face: bool


def load(folder: Path, most: int | None) -> list[Photo]:
    paths = sorted(folder.glob("*/*.jpg"))
    if not paths:
        raise SystemExit(f"There are no training photos in the folders under {folder}.")
    step = max(len(paths) // most, 1) if most else 1
    return [Photo(Image.open(path).convert("RGB"), path.parent.name == FACES) for path in paths[::step]]


def crop(random: Random, image: Image.Image, least: float) -> Array:
    """A random part, stretched to a square as the thumbnail is."""
    size = random.uniform(least, 1)
    width, height = (side * min(size * random.uniform(0.85, 1.25), 1) for side in image.size)
    left, top = random.uniform(0, image.width - width), random.uniform(0, image.height - height)
    smoothing = Image.BOX if random.random() < 0.5 else Image.BILINEAR
    part = image.resize((SIDE, SIDE), smoothing, (left, top, left + width, top + height))
    return from_image(part.transpose(Image.ROTATE_90) if random.random() < 0.04 else part)


def restyle(random: Random, picture: Array) -> Array:
    """Another photographer's taste, so that the network cannot learn the photos by heart."""
    grey = luma(picture)[..., None]
    if random.random() < 0.03:
        return floats(np.repeat(grey, 3, axis=2))
    picture = (grey + (picture - grey) * random.uniform(0.75, 1.15)).clip(1e-4, 1)
    airiness = random.uniform(0.1, 0.45) if random.random() < 0.22 else 0
    picture = picture ** floats(np.exp(random.normal(-airiness, 0.08) + random.normal(0, 0.03, 3)))
    if random.random() < 0.2:
        black, white = random.uniform(0, 0.08), random.uniform(0.78, 1)
        picture = black + (white - black) * picture
    return floats(picture)


def has_sky(photo: Photo) -> bool:
    """Lighter, bluer and smoother above than below."""
    small = from_image(photo.image.resize((32, 32), Image.BOX))
    above, below = small[:8], small[16:]
    blue_above, blue_below = (float((part[..., 2] - part[..., 0]).mean()) for part in (above, below))
    steps_above, steps_below = (float(np.abs(np.diff(luma(part))).mean()) for part in (above, below))
    return bool(brightest(above).mean() > brightest(below).mean() + 0.04) and blue_above > max(blue_below, 0) and steps_above < 1.2 * steps_below


def burnt_sky(picture: Array) -> float:
    """From 0 to 1. Such a photo was published, but is no model of a good one. A white backdrop, unlike a sky, reaches the bottom."""
    is_white = darkest(picture[::3, ::3]) > 0.96
    half = len(is_white) // 2
    return float(ramp(is_white[:half].mean() - 4 * is_white[half:].mean(), 0.05, 0.2))


def dimness(picture: Array, is_face: bool) -> float:
    """From 0 to 1: how surely someone who asks to enhance this photo wants it lighter, even if it is dark on purpose."""
    small = picture[::3, ::3]
    tones = (luma(small) * 3 + brightest(small)) / (4 * LEVEL)
    if is_face:
        # Dark skin and hair lower the mean of a well-lit face, but leave it its highlights.
        return float(np.maximum(ramp(tones.mean(), 58, 40), ramp(np.quantile(tones, 0.98), 135, 105)))
    return float(np.maximum(ramp(tones.mean(), 93, 66), ramp(ramp(tones, 60, 30).mean(), 0.27, 0.42)))
