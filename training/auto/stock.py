"""The photos sorted by kind, from which scenes are made."""
from typing import NamedTuple

import numpy as np

from auto import finish
from auto.finish import Style
from common import casts, staging
from common.photos import WELL_LIT, Photo, crop, has_sky, is_colourful, is_sunset, restyle
from common.pictures import Array, Random, Span, floats, happens, mean_luma, power, saturated

NO_TINT = floats([1, 1, 1])

# The least share of a photo's side that a crop takes, usually and in a close-up.
CROP = 0.65
CLOSE_UP = 0.2
CLOSE_UP_CHANCE = 0.12
FACE_CHANCE = 0.1
DARKER_SKIN_CHANCE = 0.35
SKY_CHANCE = 0.1

# A crop of a well-lit photo must keep this share of the mean that counts as well lit.
WELL_LIT_CROP = 0.8

# A sunset is a real one, a landscape in golden light, or drawn.
REAL_SUNSET_CHANCE = 0.35
GOLDEN_CHANCE = 0.3
INTO_THE_SUN_CHANCE = 0.3
SUNSET_GAMMA = Span(1.2, 2)
SUNSET_AMBER = Span(1, 2.2)

# Many are then made deeper and more vivid, until a channel is empty.
VIVID_CHANCE = 0.5
VIVID_COLOUR = Span(1, 1.8)
VIVID_GAMMA = Span(1, 1.5)


class Scene(NamedTuple):
    """The target is `ideal`, finished in `style` if there is one, tinted, and mixed with the share `kept` of what is seen.

    The `subject` is a mask of a small part that matters far more than its area.
    """

    seen: Array
    ideal: Array
    style: Style | None
    kept: float = 0
    tint: Array = NO_TINT
    is_photo: float = 1
    noise: float = 1
    care: float = 1
    subject: Array | None = None


class Stock:
    def __init__(self, photos: list[Photo], random: Random) -> None:
        self.photos, self.random = photos, random
        self.sunsets = [photo for photo in photos if is_sunset(photo)] or photos
        self.moody = {id(photo) for photo in self.sunsets}
        lit = [photo for photo in photos if photo.mean > WELL_LIT and not photo.is_night and id(photo) not in self.moody] or photos
        self.nights = [photo for photo in photos if photo.is_night] or photos
        self.faces = [photo for photo in lit if photo.is_face] or lit
        self.views = [photo for photo in lit if not photo.is_face] or lit
        skies = [has_sky(photo) for photo in self.views]
        self.landscapes = [photo for photo, sky in zip(self.views, skies) if sky] or lit
        self.indoors = [photo for photo, sky in zip(self.views, skies) if not sky] or lit
        self.colourful = [photo for photo in photos if is_colourful(photo)] or photos

    def _crop(self, among: list[Photo]) -> tuple[Array, Style]:
        random = self.random
        photo = among[random.integers(len(among))]
        picture = restyle(random, crop(random, photo.image, CLOSE_UP if happens(random, CLOSE_UP_CHANCE) else CROP))
        if photo.is_face:
            return staging.darker_skin(random, picture) if happens(random, DARKER_SKIN_CHANCE) else picture, finish.FACE
        return picture, finish.NIGHT if photo.is_night else finish.SUNSET if id(photo) in self.moody else finish.SCENE

    def _well_lit(self, sky_chance: float = SKY_CHANCE, face_chance: float = FACE_CHANCE) -> tuple[Array, Style]:
        random = self.random
        while True:
            among = self.faces if happens(random, face_chance) else self.landscapes if happens(random, sky_chance) else self.views
            picture, style = self._crop(among)
            if mean_luma(picture) > WELL_LIT_CROP * WELL_LIT:
                return picture, style

    @staticmethod
    def _same(picture: Array, style: Style | None) -> Scene:
        return Scene(picture, picture, style)

    def _sunset(self) -> Array:
        random, picture = self.random, self._evening()
        if happens(random, VIVID_CHANCE):
            picture = power(saturated(picture, VIVID_COLOUR.draw(random)).clip(0, 1), VIVID_GAMMA.draw(random))
        return staging.with_glow(random, picture) if happens(random, INTO_THE_SUN_CHANCE) else picture

    def _evening(self) -> Array:
        random = self.random
        if happens(random, REAL_SUNSET_CHANCE):
            return self._crop(self.sunsets)[0]
        landscape = self._crop(self.landscapes)[0]
        if happens(random, GOLDEN_CHANCE):
            glowing = power(staging.with_sun(random, landscape), SUNSET_GAMMA.draw(random))
            return casts.lit_by(random, glowing, floats(np.exp(casts.AMBER * SUNSET_AMBER.draw(random))))
        return staging.sunset(random, landscape)
