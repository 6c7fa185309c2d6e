"""The training photos, sorted by what they show."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from common.pictures import (
    SIDE, Array, Random, Span, brightest, darkest, floats, from_image, happens, luma, mean_luma, power, ramp, saturated)
from looks.features import tints

FACES, PEOPLE, NIGHTS = "pixabay_portraits", "pexels_people", "pexels_night"
HELD_BACK_ONE_IN = 16

# A scene with a lower mean is low-key on purpose, and is treated as night. Faults are simulated on those above the second.
LOW_KEY, WELL_LIT, LIGHT = 0.2, 0.3, 0.52

# The share of a warm, a cool and a green tint that is taken out of a photo. A tint fades into the scene's own colour over the last two.
WARM_REMOVED, COOL_REMOVED, GREEN_REMOVED, SLIGHT_TINT, MEANT_TINT = 0.3, 0.65, 0.25, 0.17, 0.4

# The least share of a photo's side that a crop takes, usually and in a close-up.
CROP, CLOSE_UP, CLOSE_UP_CHANCE = 0.62, 0.2, 0.12

# Another photographer's taste: the chance of black and white, the scale of colour, and the spread of the logarithm of gamma.
GREY_CHANCE, COLOUR, GAMMA_SPREAD = 0.025, Span(0.9, 1.12), 0.06


@dataclass(frozen=True)
class Photo:
    image: Image.Image
    gains: Array
    kinds: frozenset[str]


class Album:
    def __init__(self, photos: list[Photo]) -> None:
        self.photos = photos
        self.by_kind = {kind: [photo for photo in photos if kind in photo.kinds] for photo in _one_of_each(photos) for kind in photo.kinds}

    def crop(self, random: Random, kind: str, least: float = CROP) -> Array:
        """In white light, and restyled, so that the network cannot learn the photos by heart. A small album may lack the kind."""
        among = self.by_kind.get(kind, self.photos)
        photo = among[random.integers(len(among))]
        picture = crop(random, photo.image, CLOSE_UP if happens(random, CLOSE_UP_CHANCE) else least)
        picture = floats(picture * (1 + (photo.gains - 1) * ramp(darkest(picture), 1, 0.85)[..., None]))
        colour = 0 if happens(random, GREY_CHANCE) else COLOUR.draw(random)
        return power(saturated(picture, colour).clip(0, 1), float(np.exp(random.normal(0, GAMMA_SPREAD))))


def load(folder: Path, most: int | None) -> tuple[Album, Album]:
    """The photos to learn from, and those that are held back for validation."""
    paths = sorted(folder.glob("*/*.jpg"))
    if len(paths) < 2:
        raise SystemExit(f"There are not enough training photos in the folders under {folder}.")
    photos = [_open(path) for path in paths[::max(len(paths) // most, 1) if most else 1]]
    return Album([photo for index, photo in enumerate(photos) if index % HELD_BACK_ONE_IN]), Album(photos[::HELD_BACK_ONE_IN])


def crop(random: Random, image: Image.Image, least: float) -> Array:
    """A random part, stretched to a square as the thumbnail is."""
    size = random.uniform(least, 1)
    width, height = (side * min(size * random.uniform(0.85, 1.25), 1) for side in image.size)
    left, top = random.uniform(0, image.width - width), random.uniform(0, image.height - height)
    part = image.resize((SIDE, SIDE), Image.BOX if happens(random, 0.7) else Image.BILINEAR, (left, top, left + width, top + height))
    return from_image(part.transpose(Image.ROTATE_90) if happens(random, 0.04) else part)


def _one_of_each(photos: list[Photo]) -> list[Photo]:
    return list({photo.kinds: photo for photo in photos}.values())


def _open(path: Path) -> Photo:
    image = Image.open(path).convert("RGB")
    small, as_it_is = from_image(image.resize((32, 32), Image.BOX)), floats([1, 1, 1])
    if path.parent.name == FACES:
        return Photo(image, as_it_is, frozenset(["face" if mean_luma(small) > WELL_LIT else "dim"]))
    if path.parent.name == NIGHTS or mean_luma(small) < LOW_KEY:
        return Photo(image, as_it_is, frozenset(["night"]))
    if _is_sunset(small):
        return Photo(image, as_it_is, frozenset(["sunset"]))

    # A sky tints the pale tones and a lawn the edges, so only what both agree on is the light's.
    pale, edges = tints(small, np.ones((32, 32), np.float32), 0.03)[2:]
    tint = pale * np.clip(float(pale @ edges) / (float(pale @ pale) + 1e-6), 0, 1)
    amber, green, strength = float(tint[0] - tint[2]) / 2, float(tint[1]), float(np.abs(pale).max())
    removed = (WARM_REMOVED if amber > 0 else COOL_REMOVED) * amber * floats([1, 0, -1]) + GREEN_REMOVED * green * floats([-0.5, 1, -0.5])
    gains, (red_mean, green_mean, blue_mean) = floats(np.exp(-removed * ramp(strength, MEANT_TINT, SLIGHT_TINT))), small.mean((0, 1))
    is_lit = mean_luma(small) > WELL_LIT
    is_view = is_lit and abs(amber) < SLIGHT_TINT
    kinds = {
        "dim": not is_lit, "tinted": is_lit and not is_view, "view": is_view, "light": is_view and mean_luma(small) > LIGHT,
        "landscape": is_view and _has_sky(small), "room": is_view and not _has_sky(small),
        "people": is_view and path.parent.name == PEOPLE and red_mean > 1.08 * green_mean,
        "green": green_mean > 1.04 * red_mean and green_mean > 1.25 * blue_mean, "colourful": np.ptp(small.mean((0, 1))) > 0.3}
    return Photo(image, floats(gains / luma(gains)), frozenset(kind for kind, holds in kinds.items() if holds))


def _has_sky(small: Array) -> bool:
    """Lighter, bluer and smoother above than below."""
    above, below = small[:8], small[16:]
    blue_above, blue_below = (float((part[..., 2] - part[..., 0]).mean()) for part in (above, below))
    steps_above, steps_below = (float(np.abs(np.diff(luma(part))).mean()) for part in (above, below))
    is_lighter = bool(brightest(above).mean() > brightest(below).mean() + 0.04)
    return is_lighter and blue_above > max(blue_below, 0) and steps_above < 1.2 * steps_below


def _is_sunset(small: Array) -> bool:
    """A smooth, glowing upper half over darker ground."""
    above, below = small[:16], small[22:]
    glow = float(((above[..., 0] - above[..., 2] > 0.2) & (above[..., 0] > 0.55)).mean())
    return glow > 0.12 and float(np.abs(np.diff(luma(above))).mean()) < 0.022 and bool(luma(above).mean() > luma(below).mean() + 0.1)
