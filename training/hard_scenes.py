"""The second stage's scenes: the usual ones, and more of the kinds that are most easily mistaken for others."""
import numpy as np
from PIL.Image import Image

import casts
import faults
import finish
import graphics
import staging
from photos import Photo, crop
from pictures import Random, Span, floats, happens, saturated
from scenes import CARE_FOR_CAST, CARE_FOR_GOOD, GRAPHIC_CROP, Scenes
from stock import Scene

# The usual scenes have 100.
MASCOTS, SCREENS, WARM_THINGS, DIM_ROOMS, TUBES, TOO_LIGHT, PALE = 2.5, 2, 4, 3, 1.5, 2.5, 1.5

DIMMED, PAINTED_CHANCE, FACE_CHANCE = Span(0.1, 0.5), 0.6, 0.5
DIM_ROOM_AMBER = Span(0.05, 0.45)
TUBE_GREEN = Span(0.2, 0.6)
PALE_COLOUR, PALE_KEPT = Span(0.35, 0.7), 0.55


class HardScenes(Scenes):
    def __init__(self, photos: list[Photo], random: Random) -> None:
        super().__init__(photos, random)
        self.mascots = [graphics.mascot(random) for _ in range(len(photos) // 6 + 1)]
        self.screens = [graphics.dark_screen(random) for _ in range(len(photos) // 6 + 1)]
        self._choose_among([
            *zip(100 * self.shares, self.kinds),
            (MASCOTS, lambda: self._drawn(self.mascots)), (SCREENS, lambda: self._drawn(self.screens)),
            (WARM_THINGS, self._dim_warm_thing), (DIM_ROOMS, self._dim_room), (TUBES, self._under_tubes),
            (TOO_LIGHT, self._too_light), (PALE, self._pale)])

    def _drawn(self, among: list[Image]) -> Scene:
        picture = crop(self.random, among[self.random.integers(len(among))], GRAPHIC_CROP)
        return Scene(picture, picture, None, is_photo=False, noise=0)

    def _dim_warm_thing(self) -> Scene:
        """Skin, or orange clothes, are no more a cast in a dark photo than in a light one."""
        picture, style = self._well_lit(face_chance=FACE_CHANCE)
        if happens(self.random, PAINTED_CHANCE):
            picture = staging.painted(self.random, picture)
        return Scene(floats(picture * DIMMED.draw_log(self.random)), picture, style._replace(neutral=0), care=CARE_FOR_GOOD)

    def _dim_room(self) -> Scene:
        picture = self._crop(self.indoors)[0]
        lit = casts.lit_by(self.random, picture, floats(np.exp(casts.AMBER * DIM_ROOM_AMBER.draw(self.random))))
        return Scene(faults.dark_in_camera(self.random, lit), picture, finish.RESCUED)

    def _under_tubes(self) -> Scene:
        picture, style = self._well_lit()
        gains = floats(np.exp(casts.GREEN * TUBE_GREEN.draw(self.random)))
        return Scene(casts.tinted_by(self.random, picture, gains), picture, style, care=CARE_FOR_CAST)

    def _pale(self) -> Scene:
        picture, style = self._well_lit(face_chance=0)
        return Scene(saturated(picture, PALE_COLOUR.draw(self.random)), picture, style, PALE_KEPT)
