"""Examples for Fix Color Cast: a photo with a cast, or with none, and the photo as it should be."""
from typing import NamedTuple

import numpy as np

import casts
import photos
from camera import record
from features import describe, tints
from pictures import (
    DOWN, SIDE, Array, Random, Span, blend, blob, by_channel, clouds, darkest, floats, happens, luma, power, ramp, saturated)

NONE, SLIGHT, STRONG, GEL, FADED, WATER = range(6)
CHANCES = (0.11, 0.08, 0.44, 0.09, 0.11, 0.17)
STRONG_LIGHT, GEL_SPREAD = Span(0.3, 1.5), 0.38

# Some casts are put on the finished picture, as an editor's white balance is, and not before the camera's curve.
EDITED_CHANCE, EDITED_GAMMA = 0.25, 2.2

LEAST_CROP = 0.45
DIM_CHANCE, DIMMING = 0.25, Span(0.5, 1)
BURNT_CHANCE, BURNING = 0.15, Span(1, 1.3)
GREY_PRINT_CHANCE, PRINT_LIGHT_CHANCE = 0.15, 0.5
LAMP_CHANCE, LAMP_SIZE, LAMP_GAIN = 0.15, Span(0.04, 0.2), 6
SELECTION_CHANCE, SELECTION_RADIUS = 0.04, Span(0.4, 0.6)

# Water is strongly coloured, or murky. A dive with none of its colour left looks false.
WATER_COLOUR, WATER_KEPT = Span(0.8, 1.7), 0.08
MURKY_CHANCE, MURKY_LIGHT = 0.35, Span(0.7, 1)
OPEN_WATER_CHANCE, OPEN_WATER, SHORE_RAGGEDNESS, OPEN_WATER_LIGHT = 0.55, Span(0.2, 0.7), 0.15, Span(0.6, 1.2)
DEEPER, CLEAR_WATER = floats([0.7, 0.95, 1.2]), floats([0.6, 1.1, 1.45])

# A photographer's own tint is taken out of the target. One well beyond the second number is the subject's colour.
NEUTRAL_SHARE, OWN_TINT, TINT_FLOOR, PALE_GUESS = 0.85, 0.16, 0.04, 2

# A photo whose palest parts are this warm was probably taken by lamplight, and would teach that such light is right.
LAMPLIT = 0.17

# Faces, lawns and skies are easily taken for casts, so they are drawn more often.
DECEPTIVE_WEIGHT = 1.5

# A print or a dive is restored to a full range: this share of the target's own veil goes.
BLACK_SET, LEAST_WHITE = 0.85, 0.75

# A corrected photo seems pale beside its cast, so targets have a little more colour.
RELIT_COLOUR, RESTORED_COLOUR = 1.05, 1.12

BURNT_FROM, BURNT_TO = 0.95, 0.995
SAMPLED = slice(1, SIDE, 6)
WHOLE = np.ones((SIDE, SIDE), np.float32)


class CastExample(NamedTuple):
    planes: Array
    summary: Array
    colours: Array
    target: Array
    weight: Array


class CastExamples:
    def __init__(self, stock: list[photos.Photo], random: Random) -> None:
        self.random, self.photos = random, [photo for photo in stock if _is_neutral(photo)]
        weights = np.array([DECEPTIVE_WEIGHT if photo.is_face or photos.is_colourful(photo) else 1 for photo in self.photos])
        self.shares = weights.cumsum() / weights.sum()

    def draw(self, with_twin: bool) -> tuple[CastExample, CastExample | None]:
        """A twin is the same picture with another fault."""
        random = self.random
        photo = self.photos[int(np.searchsorted(self.shares, random.random()))]
        picture = _neutralised(photos.restyle(random, photos.crop(random, photo.image, LEAST_CROP)))
        if happens(random, DIM_CHANCE):
            picture = picture * DIMMING.draw(random)
        return self._spoil(picture), self._spoil(picture) if with_twin else None

    def _spoil(self, picture: Array) -> CastExample:
        random = self.random
        kind = int(random.choice(len(CHANCES), p=CHANCES))
        seen, ideal = (
            _dived(random, picture) if kind == WATER else _aged(random, picture) if kind == FADED else _relit(random, picture, kind))
        seen = record(random, floats(seen.clip(0, 1)), 1)
        visible = WHOLE
        if happens(random, SELECTION_CHANCE):
            visible = blob(random, 0.5, 0.5, SELECTION_RADIUS.draw(random), SELECTION_RADIUS.draw(random))
        colours = seen[SAMPLED, SAMPLED]
        target = _as_bright_as(floats(ideal[SAMPLED, SAMPLED].clip(0, 1)), colours)
        target = target + (1 - target) * ramp(darkest(colours), BURNT_FROM, BURNT_TO)[..., None]
        return CastExample(*describe(seen, visible), by_channel(colours), by_channel(target), visible[SAMPLED, SAMPLED].ravel())


def _relit(random: Random, picture: Array, kind: int) -> tuple[Array, Array]:
    """Like the next two: the picture with the fault, and without."""
    seen = picture
    if kind != NONE:
        light = _gel(random) if kind == GEL else casts.light_colour(random, STRONG_LIGHT if kind == STRONG else casts.SLIGHT)
        seen = _lit(random, picture, light)
    gain = np.full((SIDE, SIDE, 1), BURNING.draw(random) if happens(random, BURNT_CHANCE) else 1, np.float32)
    if happens(random, LAMP_CHANCE):
        gain += LAMP_GAIN * blob(random, random.random(), random.random() / 2, LAMP_SIZE.draw(random), LAMP_SIZE.draw(random))[..., None]
    return seen * gain, (saturated(picture, RELIT_COLOUR) if kind in (STRONG, GEL) else picture) * gain


def _aged(random: Random, picture: Array) -> tuple[Array, Array]:
    if happens(random, GREY_PRINT_CHANCE):
        picture = saturated(picture, 0)
    is_lit = happens(random, PRINT_LIGHT_CHANCE)
    return casts.faded(random, _lit(random, picture, _gel(random)).clip(0, 1) if is_lit else picture), _restored(picture)


def _dived(random: Random, picture: Array) -> tuple[Array, Array]:
    """Open water is not a cast, and stays blue."""
    seen, ideal = casts.under_water(random, picture), _restored(picture)
    if happens(random, MURKY_CHANCE):
        seen = casts.hazy(random, floats(picture + (seen - picture) * random.random())) * MURKY_LIGHT.draw(random)
    else:
        seen = saturated(seen, WATER_COLOUR.draw(random))
    if happens(random, OPEN_WATER_CHANCE):
        far = ramp(DOWN + SHORE_RAGGEDNESS * clouds(random, 4), OPEN_WATER.draw(random), 0)
        water = floats(seen.mean((0, 1)) * OPEN_WATER_LIGHT.draw(random) * DEEPER)
        seen, ideal = blend(seen, water, far), blend(ideal, floats(luma(water) * CLEAR_WATER), far)
    return seen, floats(ideal + (seen - luma(seen)[..., None]) * WATER_KEPT)


def _restored(picture: Array) -> Array:
    sample = picture[SAMPLED, SAMPLED]
    black, white = BLACK_SET * min(float(darkest(sample).min()), 0.5), max(float(sample.max()), LEAST_WHITE)
    return saturated(floats((picture - black) / (white - black)), RESTORED_COLOUR)


def _gel(random: Random) -> Array:
    """A light of any hue."""
    gains = floats(np.exp(random.normal(0, GEL_SPREAD, 3)))
    return floats(gains / luma(gains))


def _lit(random: Random, picture: Array, gains: Array) -> Array:
    return floats(picture * power(gains, 1 / EDITED_GAMMA)) if happens(random, EDITED_CHANCE) else casts.lit_by(random, picture, gains)


def _pale_tint(picture: Array) -> Array:
    return floats(tints(picture[::2, ::2], WHOLE[::2, ::2], TINT_FLOOR)[PALE_GUESS])


def _is_neutral(photo: photos.Photo) -> bool:
    red, _, blue = _pale_tint(floats(photo.image.resize((SIDE, SIDE))) / 255)
    return photo.is_face or not (photo.is_night or red - blue > LAMPLIT or photos.is_sunset(photo))


def _neutralised(picture: Array) -> Array:
    tint = _pale_tint(picture)
    share = NEUTRAL_SHARE * np.exp(-np.square(np.ptp(tint) / OWN_TINT) / 2)
    return floats((picture * np.exp(-share * tint)).clip(0, 1))


def _as_bright_as(target: Array, colours: Array) -> Array:
    """By a gain on the odds, which leaves black and white where they are."""
    goal = float(luma(colours).mean())
    for _ in range(3):
        now = float(luma(target).mean())
        gain = (goal + 0.01) * (1.01 - now) / ((now + 0.01) * (1.01 - goal))
        target = floats(target * gain / (1 + target * (gain - 1)))
    return target
