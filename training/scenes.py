"""The kinds of picture that the network learns from, how common each is, and what it should become."""
from typing import Callable, NamedTuple

import numpy as np

import casts
import faults
import finish
import graphics
import staging
from finish import Style
from photos import WELL_LIT, Photo, crop, has_sky, is_colourful, is_sunset, restyle
from pictures import LEVEL, Array, Random, Span, darkest, floats, happens, is_grey, luma, mean_luma, power, ramp, saturated

NO_TINT = floats([1, 1, 1])

# The least share of a photo's side that a crop takes, usually and in a close-up.
CROP = 0.65
CLOSE_FACE = 0.55
CLOSE_UP = 0.2
CLOSE_UP_CHANCE = 0.12
FACE_CHANCE = 0.1
DARKER_SKIN_CHANCE = 0.35
SUN_CHANCE = 0.03

# Behind a backlit subject: the chances of a sunset and of bare sky, and the mean below which another scene may be made lighter.
SUNSET_CHANCE = 0.15
CLEAR_SKY_CHANCE = 0.25
LEAST_BACKGROUND = 0.55

# A sunset is a real one with more colour, a landscape in golden light, or drawn.
REAL_SUNSET_CHANCE = 0.35
SUNSET_COLOUR = Span(1, 1.7)
GOLDEN_CHANCE = 0.3
SUNSET_GAMMA = Span(1.2, 2)
SUNSET_AMBER = Span(1, 2.2)

# A lamp in the picture burns out to white, whatever the colour of its light.
LAMP_CHANCE = 0.12

# The chance of a slight cast on a snapshot and on another fault, and the share of a warm and of a cool cast that stays as mood.
SNAPSHOT_CAST_CHANCE = 0.5
OTHER_CAST_CHANCE = 0.25
WARMTH_KEPT = 0.16
COOLNESS_KEPT = 0.06

# The share of a fault that stays: undone all the way, these look flat or harsh.
HAZE_KEPT = 0.25
FADING_KEPT = 0.15
WATER_KEPT = 0.3
SHADE_KEPT = 0.06
DARKNESS_KEPT = 0.08
MOST_SHADE_GAIN = 6

# The same for a picture whose mean is only this many levels, and which is largely noise.
FEW_LEVELS_KEPT, FEW_LEVELS = 0.3, Span(2, 8)

# The same for a slight fault in a face, whose own tone cannot be known.
SKIN_KEPT = 0.2

# A burnt-out picture must show it: one that is merely airy is a matter of taste. The more is burnt, the less is tried.
LEAST_BURNT = Span(0.03, 0.14)
HOPELESS = Span(0.3, 0.85)
WASHED_OUT_MEAN = 0.75
PUSHED_CHANCE = 0.27
HIGHLIGHTS_HELD = 0.06

# How much of its brightness a dim night has left, and how much of what it lost it gets back.
DIM_NIGHT, DIM_NIGHT_RESTORED = Span(0.4, 0.9), 0.7

# A coloured lamp leaves this much of the other channels.
STAGE_SPILL = Span(0.02, 0.25)
STAGE_LEVEL = Span(0.5, 1)
CANDLE_CHANCE = 0.65

# A flat patch is lifted by this gain of its odds if it lies between the two pairs of levels.
PATCH_GAIN = 2.8
PATCH_DARK = Span(2, 14)
PATCH_LIGHT = Span(40, 110)
PAPER_WHITE = 0.97
FAINT_LINES_CHANCE = 0.45
FAINT_LINES = Span(0.3, 1)


class Scene(NamedTuple):
    """The target is `ideal`, finished in `style` if there is one, tinted, and mixed with the share `kept` of what is seen.

    The `subject` is a mask of a small part that matters far more than its area.
    """

    seen: Array
    ideal: Array
    style: Style | None
    kept: float = 0
    tint: Array = NO_TINT
    is_photo: bool = True
    noise: float = 1
    care: float = 1
    subject: Array | None = None


class Scenes:
    def __init__(self, photos: list[Photo], random: Random) -> None:
        self.photos, self.random = photos, random
        self.sunsets = [photo for photo in photos if is_sunset(photo)] or photos
        self.moody = {id(photo) for photo in self.sunsets}
        lit = [photo for photo in photos if photo.mean > WELL_LIT and not photo.is_night and id(photo) not in self.moody] or photos
        self.nights = [photo for photo in photos if photo.is_night] or photos
        self.faces = [photo for photo in lit if photo.is_face] or lit
        self.views = [photo for photo in lit if not photo.is_face] or lit
        self.landscapes = [photo for photo in self.views if has_sky(photo)] or lit
        self.indoors = [photo for photo in self.views if not has_sky(photo)] or lit
        self.colourful = [photo for photo in photos if is_colourful(photo)] or photos
        self.graphics = [graphics.draw(random, photos) for _ in range(len(photos) * 3 // 4)]
        self.pages = [graphics.page(random, photos) for _ in range(len(photos) // 10 + 1)]
        kinds: list[tuple[float, Callable[[], Scene]]] = [
            (19, self._as_taken),
            (3, self._close_face),
            (25, self._snapshot),
            (9, self._wrong_light),
            (5, self._night),
            (4.5, lambda: self._same(self._sunset(), finish.SUNSET)),
            (2, lambda: self._same(*self._crop(self.colourful))),
            (1.2, self._coloured_lamp),
            (9, self._very_dark),
            (8, lambda: self._spoilt(faults.under_exposed, kept=DARKNESS_KEPT)),
            (4, lambda: self._spoilt(faults.exposed_for_lights, sky_chance=0.4, kept=DARKNESS_KEPT)),
            (10.5, self._too_light),
            (5.5, self._backlit),
            (5, self._figure),
            (4.5, lambda: self._spoilt(casts.hazy, sky_chance=0.4, kept=HAZE_KEPT)),
            (1.5, lambda: self._spoilt(casts.faded, kept=FADING_KEPT)),
            (0.9, lambda: self._spoilt(casts.under_water, kept=WATER_KEPT)),
            (5.5, self._studio),
            (2, self._page),
            (8, self._graphic),
            (1.6, self._lights_on_black),
            (0.8, lambda: self._same(staging.starry_sky(random), finish.NIGHT)),
            (0.3, lambda: self._same(staging.nothing(random), None)),
            (0.8, self._patch),
        ]
        shares = np.array([share for share, _ in kinds])
        self.shares, self.kinds = shares / shares.sum(), [kind for _, kind in kinds]

    def draw(self) -> Scene:
        return self.kinds[self.random.choice(len(self.kinds), p=self.shares)]()

    def _crop(self, among: list[Photo]) -> tuple[Array, Style]:
        random = self.random
        photo = among[random.integers(len(among))]
        picture = restyle(random, crop(random, photo.image, CLOSE_UP if happens(random, CLOSE_UP_CHANCE) else CROP))
        if photo.is_face:
            return staging.darker_skin(random, picture) if happens(random, DARKER_SKIN_CHANCE) else picture, finish.FACE
        return picture, finish.NIGHT if photo.is_night else finish.SUNSET if id(photo) in self.moody else finish.SCENE

    def _well_lit(self, sky_chance: float = 0.1, face_chance: float = FACE_CHANCE) -> tuple[Array, Style]:
        random = self.random
        while True:
            among = self.faces if happens(random, face_chance) else self.landscapes if happens(random, sky_chance) else self.views
            picture, style = self._crop(among)
            if mean_luma(picture) > 0.8 * WELL_LIT:
                return picture, style

    @staticmethod
    def _same(picture: Array, style: Style | None) -> Scene:
        return Scene(picture, picture, style)

    def _cast(self, scene: Scene, chance: float, strength: Span = casts.SLIGHT) -> Scene:
        if is_grey(scene.seen) or not happens(self.random, chance):
            return scene
        gains = casts.light_colour(self.random, strength)
        kept = WARMTH_KEPT if gains[0] > gains[1] > gains[2] else COOLNESS_KEPT
        return scene._replace(seen=casts.lit_by(self.random, scene.seen, gains), tint=power(gains, kept / 2.2))

    def _as_taken(self) -> Scene:
        picture, style = self._crop(self.photos)
        has_sun = style is finish.SCENE and happens(self.random, SUN_CHANCE)
        return self._same(staging.with_sun(self.random, picture) if has_sun else picture, style)

    def _snapshot(self) -> Scene:
        scene = self._cast(self._same(*self._well_lit()), SNAPSHOT_CAST_CHANCE)
        return scene._replace(seen=faults.snapshot(self.random, scene.seen), kept=SKIN_KEPT if scene.style is finish.FACE else 0)

    def _wrong_light(self) -> Scene:
        """Not under a sky, where a strong cast is a sunset or dusk."""
        among = self.faces if happens(self.random, FACE_CHANCE) else self.indoors
        scene = self._cast(self._same(*self._crop(among)), 1, casts.STRONG)._replace(care=1.3)
        if happens(self.random, LAMP_CHANCE):
            glow = staging.lamp(self.random)
            scene = scene._replace(seen=scene.seen + glow, ideal=scene.ideal + glow)
        return scene._replace(seen=faults.snapshot(self.random, scene.seen)) if happens(self.random, 0.6) else scene

    def _spoilt(self, fault: Callable[[Random, Array], Array], sky_chance: float = 0.1, kept: float = 0) -> Scene:
        scene = self._cast(self._same(*self._well_lit(sky_chance)), OTHER_CAST_CHANCE)
        return scene._replace(seen=fault(self.random, scene.seen), kept=kept)

    def _very_dark(self) -> Scene:
        picture, style = self._well_lit()
        dark = faults.very_dark(self.random, picture)
        kept = FEW_LEVELS_KEPT * float(ramp(mean_luma(dark) / LEVEL, FEW_LEVELS.high, FEW_LEVELS.low))
        return Scene(dark, picture, finish.RESCUED if style is finish.SCENE else style, kept)

    def _close_face(self) -> Scene:
        """Dark skin is no fault of exposure."""
        random = self.random
        face = crop(random, self.faces[random.integers(len(self.faces))].image, CLOSE_FACE)
        return self._same(staging.darker_skin(random, restyle(random, face)), finish.FACE)._replace(care=1.5)

    def _night(self) -> Scene:
        picture, style = self._crop(self.nights)
        left = DIM_NIGHT.draw(self.random) if happens(self.random, 0.5) else 1
        return Scene(floats(picture * left), floats(picture * left ** (1 - DIM_NIGHT_RESTORED)), style)

    def _coloured_lamp(self) -> Scene:
        """A stage, or a candle in the dark: the colour is the point."""
        random = self.random
        if happens(random, CANDLE_CHANCE):
            lit = staging.by_candle(random, self._well_lit(face_chance=0.4)[0])
            return Scene(floats(lit * DIM_NIGHT.draw(random)), lit, finish.NIGHT)
        gains = floats([STAGE_SPILL.draw(random) for _ in range(3)])
        gains[random.choice([0, 2])] = 1
        return self._same(floats(self._well_lit()[0] * gains * STAGE_LEVEL.draw(random)), finish.SUNSET)

    def _too_light(self) -> Scene:
        while True:
            picture = self._well_lit(sky_chance=0.33)[0]
            spoilt = (faults.pushed if happens(self.random, PUSHED_CHANCE) else faults.over_exposed)(self.random, picture)
            sample = spoilt[::2, ::2]
            shows = (luma(sample) > 0.94).mean() > LEAST_BURNT.draw(self.random) or luma(sample).mean() > WASHED_OUT_MEAN
            hopeless = float(ramp(float((darkest(sample) > 0.985).mean()), *HOPELESS))
            if shows and hopeless < 1:
                ideal = floats(picture * (1 - HIGHLIGHTS_HELD * luma(picture)[..., None]))
                return Scene(spoilt, ideal, finish.RECOVERED, hopeless)

    def _sunset(self) -> Array:
        random = self.random
        if happens(random, REAL_SUNSET_CHANCE):
            return floats(saturated(self._crop(self.sunsets)[0], SUNSET_COLOUR.draw(random)).clip(0, 1))
        landscape = self._crop(self.landscapes)[0]
        if happens(random, GOLDEN_CHANCE):
            glowing = power(staging.with_sun(random, landscape), SUNSET_GAMMA.draw(random))
            return casts.lit_by(random, glowing, floats(np.exp(casts.AMBER * SUNSET_AMBER.draw(random))))
        return staging.sunset(random, landscape)

    def _lights_on_black(self) -> Scene:
        picture = staging.lights_on_black(self.random)
        return Scene(picture, picture, None, care=1.5, subject=ramp(luma(picture), 0.2, 0.4))

    def _backlit(self) -> Scene:
        picture = self._sunset() if happens(self.random, SUNSET_CHANCE) else self._well_lit(sky_chance=0.4, face_chance=0)[0]
        spoilt = faults.backlit(self.random, picture)
        return Scene(spoilt, np.minimum(picture, MOST_SHADE_GAIN * spoilt), finish.BACKLIT, SHADE_KEPT)

    def _figure(self) -> Scene:
        background = self._well_lit(sky_chance=0.5, face_chance=0)[0]
        if happens(self.random, SUNSET_CHANCE):
            background = self._sunset()
        elif happens(self.random, CLEAR_SKY_CHANCE):
            background = staging.clear_sky(self.random)
        elif mean_luma(background) < LEAST_BACKGROUND and happens(self.random, 0.5):
            background = faults.pushed(self.random, background)
        seen, ideal, head = staging.against(self.random, self._well_lit(face_chance=0.6)[0], background)
        return Scene(faults.with_glare(self.random, seen), ideal, finish.BACKLIT, subject=head)

    def _studio(self) -> Scene:
        subject, style = self._well_lit(face_chance=0.5)
        return self._same(staging.on_backdrop(self.random, subject, style is finish.FACE), finish.STUDIO)._replace(care=1.5)

    def _page(self) -> Scene:
        page = crop(self.random, self.pages[self.random.integers(len(self.pages))], CROP)
        ideal = floats(page * (PAPER_WHITE / np.quantile(luma(page[::4, ::4]), 0.8))).clip(0, 1)
        seen = staging.photographed(self.random, page)
        return Scene(casts.lit_by(self.random, seen, casts.light_colour(self.random, casts.SLIGHT)), ideal, None)

    def _graphic(self) -> Scene:
        picture = crop(self.random, self.graphics[self.random.integers(len(self.graphics))], 0.6)
        if happens(self.random, FAINT_LINES_CHANCE):
            # The fine lines of a large original fade into its paper.
            paper = floats(np.median(picture[::4, ::4], axis=(0, 1)))
            picture = floats(paper + (picture - paper) * FAINT_LINES.draw(self.random))
        return Scene(picture, picture, None, is_photo=False, noise=0)

    def _patch(self) -> Scene:
        """Whoever selects a dark patch wants it lighter, though it is as flat as a drawing. Black stays black."""
        picture = staging.patch(self.random)
        level = mean_luma(picture) / LEVEL
        gain = PATCH_GAIN ** float(ramp(level, *PATCH_DARK) * ramp(level, PATCH_LIGHT.high, PATCH_LIGHT.low))
        ideal = floats(picture * gain / (1 + (gain - 1) * picture))
        return Scene(picture, ideal, None, is_photo=level < 1.3 * PATCH_LIGHT.high, noise=happens(self.random, 0.3), care=2)
