"""The second stage's scenes: the usual ones, and more of the kinds that are most easily mistaken for others."""
from typing import Callable

import numpy as np
from PIL.Image import Image

from auto import faults, finish, screens
from auto.scenes import CARE_FOR_CAST, CARE_FOR_GOOD, CARE_FOR_MOOD, GRAPHIC_CROP, Scenes
from auto.stock import Scene
from common import casts, graphics, staging
from common.photos import Photo, crop
from common.pictures import DOWN, LEVEL, Random, Span, blend, clouds, floats, happens, luma, ramp, saturated

DIMMED, PAINTED_CHANCE, FACE_CHANCE = Span(0.12, 0.5), 0.6, 0.6
TUBE_GREEN = Span(0.2, 0.6)
HIGHLIGHTS_HELD = 0.24
NIGHT_SKY, NIGHT_SKY_TINT, HORIZON, SKYLINE_HEIGHT = Span(4, 32), 0.3, Span(0.25, 0.65), 0.05
PALE_SKY, PALE_SKY_TINT, FOG_DEPTH = Span(0.86, 0.99), 0.03, Span(0.04, 0.5)
MATT_SKIN, MATT_CHANCE = Span(0.45, 0.8), 0.6
PALE_COLOUR, PALE_KEPT = Span(0.35, 0.7), 0.45

# A camera's shadows may be tinted though its highlights are not: the mean and spread of their gains' logarithms, and how far they reach.
SHADOW_TINT, SHADOW_TINT_SPREAD, TINTED_BELOW = floats([0.17, 0, -0.25]), 0.12, Span(25, 90)

# A deep lift drains the lightest colours most, and skin is among them.
LIFTED_SKIN = 1.25
DIM_ROOM = finish.RESCUED._replace(neutral=1, shade_colour=0.45, skin_colour=1.4)

# The network lifts less than it is asked to, since it cannot be sure that dark is shade.
OPENED = finish.BACKLIT._replace(shade=1)


class HardScenes(Scenes):
    def __init__(self, photos: list[Photo], random: Random) -> None:
        super().__init__(photos, random)

        # The usual scenes have 100.
        self._choose_among([
            *zip(100 * self.shares, self.kinds),
            (2, self._drawn_by(graphics.mascot)),
            (1, self._drawn_by(graphics.dark_screen)),
            (5.5, self._drawn_by(screens.window)),
            (2.5, self._drawn_by(screens.blueprint)),
            (1.5, self._drawn_by(graphics.solid_chart)),
            (6.5, self._dim_warm_thing),
            (15, self._dim_room),
            (3, self._under_tubes),
            (6.5, self._pale),
            (17, lambda: self._too_light(HIGHLIGHTS_HELD)),
            (5, lambda: self._spoilt(faults.under_exposed)),
            (18, self._snapshot),
            (9, lambda: self._backlit()._replace(style=OPENED)),
            (2, self._figure),
            (4, self._dark_portrait),
            (3.5, self._studio),
            (3, self._pale_sky),
            (5, self._wrong_light),
            (4, self._skyline),
            (2, self._night),
            (1, self._lights_on_black),
            (2, self._glowing_sky),
            (3, self._page),
        ])

    def _drawn_by(self, draw: Callable[[Random], Image]) -> Callable[[], Scene]:
        drawings = [draw(self.random) for _ in range(len(self.photos) // 6 + 1)]

        def scene() -> Scene:
            picture = crop(self.random, drawings[self.random.integers(len(drawings))], GRAPHIC_CROP)
            return Scene(picture, picture, None, is_photo=False, noise=0)

        return scene

    def _dim_warm_thing(self) -> Scene:
        """Skin, or orange clothes, are no more a cast in a dark photo than in a light one."""
        picture, style = self._well_lit(face_chance=FACE_CHANCE)
        if happens(self.random, PAINTED_CHANCE):
            picture = staging.painted(self.random, picture)
        style = style._replace(neutral=0, skin_colour=LIFTED_SKIN)
        return Scene(floats(picture * DIMMED.draw_log(self.random)), picture, style, care=CARE_FOR_GOOD)

    def _dim_room(self) -> Scene:
        picture = self._crop(self.indoors)[0]
        dark, tint = faults.dark_in_camera(self.random, picture), self.random.normal(SHADOW_TINT, SHADOW_TINT_SPREAD)
        shadow = 1 / (1 + (luma(dark)[..., None] / (TINTED_BELOW.draw(self.random) * LEVEL)) ** 2)
        return Scene(floats(dark * np.exp(floats(tint) * shadow)), picture, DIM_ROOM)

    def _dark_portrait(self) -> Scene:
        """A dark face before a pale backdrop is not against the light."""
        face = self._well_lit(face_chance=1)[0]
        face = floats(face * MATT_SKIN.draw(self.random)) if happens(self.random, MATT_CHANCE) else staging.darker_skin(self.random, face)
        return self._same(staging.on_backdrop(self.random, face, is_face=True), finish.STUDIO)._replace(care=CARE_FOR_GOOD)

    def _skyline(self) -> Scene:
        """Small lights under an empty night sky are not the lettering of a dark screen."""
        random = self.random
        sky = floats(NIGHT_SKY.draw(random) * LEVEL * np.exp(random.normal(0, NIGHT_SKY_TINT, 3)))
        ground = ramp(DOWN - HORIZON.draw(random) + SKYLINE_HEIGHT * clouds(random, 12), 0, SKYLINE_HEIGHT)
        return self._same(np.maximum(self._crop(self.nights)[0] * floats(ground)[..., None], sky), finish.NIGHT)

    def _pale_sky(self) -> Scene:
        """A blank sky over ground that has real blacks is fog or cloud. It holds nothing to bring back, and would only turn grey."""
        random = self.random
        sky = floats(PALE_SKY.draw(random) * (1 - np.abs(random.normal(0, PALE_SKY_TINT, 3))))
        depth = HORIZON.draw(random) - DOWN + SKYLINE_HEIGHT * clouds(random, int(random.integers(3, 12)))
        picture = blend(self._well_lit(face_chance=0)[0], sky, ramp(depth, -FOG_DEPTH.draw_log(random), 0))
        return self._same(picture, finish.SCENE._replace(neutral=0, white=0, contrast=0))._replace(care=CARE_FOR_MOOD)

    def _under_tubes(self) -> Scene:
        picture, style = self._well_lit()
        gains = floats(np.exp(casts.GREEN * TUBE_GREEN.draw(self.random)))
        return Scene(casts.tinted_by(self.random, picture, gains), picture, style, care=CARE_FOR_CAST)

    def _pale(self) -> Scene:
        picture, style = self._well_lit(face_chance=0)
        return Scene(saturated(picture, PALE_COLOUR.draw(self.random)), picture, style, PALE_KEPT)
