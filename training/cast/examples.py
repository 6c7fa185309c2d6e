"""Examples for Fix Color Cast: a photo with a cast, or with none, and the photo as it should be."""
from typing import NamedTuple

import numpy as np

from cast import faults as cast_faults
from common import graphics, photos, staging
from common.camera import record
from common.features import agreed_tint, describe
from common.pictures import SIDE, Array, Random, Span, blob, by_channel, darkest, floats, from_image, happens, luma, ramp

LEAST_CROP = 0.35
DIM_CHANCE, DIMMING = 0.25, Span(0.5, 1)
SELECTION_CHANCE, SELECTION_RADIUS = 0.04, Span(0.4, 0.6)
RELIT_FINISH = 0.7

# A tint that a photo's pale parts and its edges share is mostly taken out. A strong one was meant, and such a photo is not used.
NEUTRALISED, MEANT_TINT, TINT_FLOOR = 0.6, 0.3, 0.04

# Other kinds of picture whose light is white.
STUDIO_CHANCE, SKY_CHANCE, PAINTED_CHANCE, PAGE_CHANCE = 0.1, 0.025, 0.05, 0.04

# Faces, lawns and skies are easily taken for casts, so they are drawn more often.
DECEPTIVE_WEIGHT = 1.5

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
        tinted = [(photo, _own_tint(photo)) for photo in stock if not (photo.is_night or photos.is_sunset(photo))]
        neutral = [(photo, tint) for photo, tint in tinted if np.ptp(tint) < MEANT_TINT]
        self.random, self.photos = random, [photo for photo, _ in neutral]
        self.gains = [floats(np.exp(-NEUTRALISED * tint)) for _, tint in neutral]
        weights = np.array([DECEPTIVE_WEIGHT if photo.is_face or photos.is_colourful(photo) else 1 for photo in self.photos])
        self.shares = weights.cumsum() / weights.sum()
        self.pages = [graphics.draw(random, stock) for _ in range(len(stock) // 10 + 1)]

    def draw(self, with_twin: bool) -> tuple[CastExample, CastExample | None]:
        """A twin is the same picture with another fault."""
        random = self.random
        picture, finish = self._subject()
        if happens(random, DIM_CHANCE):
            picture = picture * DIMMING.draw(random)
        return self._spoil(picture, finish), self._spoil(picture, finish) if with_twin else None

    def _subject(self) -> tuple[Array, float]:
        """A picture in white light, and how far it should be stretched once it has lost a strong cast."""
        random = self.random
        if happens(random, PAGE_CHANCE):
            return photos.crop(random, self.pages[random.integers(len(self.pages))], LEAST_CROP), 0
        index = int(np.searchsorted(self.shares, random.random()))
        photo = self.photos[index]
        picture = photos.restyle(random, floats(photos.crop(random, photo.image, LEAST_CROP) * self.gains[index]).clip(0, 1))
        if happens(random, STUDIO_CHANCE):
            return staging.on_backdrop(random, picture, photo.is_face), 0
        if happens(random, SKY_CHANCE):
            return staging.open_sky(random, picture), 0
        return staging.painted(random, picture) if happens(random, PAINTED_CHANCE) else picture, RELIT_FINISH

    def _spoil(self, picture: Array, finish: float) -> CastExample:
        random = self.random
        seen, ideal = cast_faults.spoil(random, picture, finish)
        seen = record(random, floats(seen.clip(0, 1)), 1)
        visible = WHOLE
        if happens(random, SELECTION_CHANCE):
            visible = blob(random, 0.5, 0.5, SELECTION_RADIUS.draw(random), SELECTION_RADIUS.draw(random))
        colours = seen[SAMPLED, SAMPLED]
        target = _as_bright_as(floats(ideal[SAMPLED, SAMPLED].clip(0, 1)), colours)
        target = target + (1 - target) * ramp(darkest(colours), BURNT_FROM, BURNT_TO)[..., None]
        return CastExample(*describe(seen, visible), by_channel(colours), by_channel(target), visible[SAMPLED, SAMPLED].ravel())


def _own_tint(photo: photos.Photo) -> Array:
    """A close face has nothing pale but its skin."""
    return floats([0, 0, 0]) if photo.is_face else agreed_tint(from_image(photo.image.resize((SIDE, SIDE))), TINT_FLOOR)[0]


def _as_bright_as(target: Array, colours: Array) -> Array:
    """By a gain on the odds, which leaves black and white where they are."""
    goal = float(luma(colours).mean())
    for _ in range(3):
        now = float(luma(target).mean())
        gain = (goal + 0.01) * (1.01 - now) / ((now + 0.01) * (1.01 - goal))
        target = floats(target * gain / (1 + target * (gain - 1)))
    return target
