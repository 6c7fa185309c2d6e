"""The kinds of picture that Auto Enhance learns from, how common each is, and what it should become."""
from typing import Callable

import numpy as np

from auto import faults, finish
from auto.stock import CLOSE_UP, CROP, FACE_CHANCE, SKY_CHANCE, Scene, Stock
from common import casts, graphics, staging
from common.photos import Photo, crop, restyle
from common.pictures import DISPLAY_GAMMA, LEVEL, Array, Random, Span, darkest, floats, happens, is_grey, luma, mean_luma, power, ramp

Kinds = list[tuple[float, Callable[[], Scene]]]

# For a picture that need not be told from a drawing.
EITHER = 0.5

# An error counts this many times in a picture that is easily spoilt, and in one whose fault would else be half mended.
CARE_FOR_MOOD = 1.8
CARE_FOR_GOOD = 1.5
CARE_FOR_CAST = 1.4

# The least share of a portrait's side that a close crop takes, and of a graphic's.
CLOSE_FACE, GRAPHIC_CROP = 0.55, 0.6
SUN_CHANCE = 0.03

# The chance of a sky in a scene that is about the light out of doors, and of a face in one that is about its subject.
OUTDOOR_SKY_CHANCE, BURNT_SKY_CHANCE, FIGURE_SKY_CHANCE = 0.4, 0.33, 0.5
CANDLE_FACE_CHANCE, STUDIO_FACE_CHANCE, FIGURE_FACE_CHANCE = 0.4, 0.5, 0.6

# Behind a backlit subject: the chances of a sunset and of bare sky, and the mean below which another scene may be made lighter.
SUNSET_CHANCE = 0.15
CLEAR_SKY_CHANCE = 0.25
LEAST_BACKGROUND = 0.55
LIGHTER_BACKGROUND_CHANCE = 0.8

# A lamp in the picture burns out to white, whatever the colour of its light.
LAMP_CHANCE = 0.07

# The chance of a slight cast on a snapshot and on another fault, and the share of a warm and of a cool cast that stays as mood.
SNAPSHOT_CAST_CHANCE = 0.5
OTHER_CAST_CHANCE = 0.25
WARMTH_KEPT = 0.1
COOLNESS_KEPT = 0.03

# A scene that teaches something else may be a little dull as well.
SLIGHT_FAULT_CHANCE = 0.5

# The share of a fault that stays: undone all the way, these look flat or harsh.
HAZE_KEPT = 0.25
FADING_KEPT = 0.15
WATER_KEPT = 0.3
SHADE_KEPT = 0.02
DARKNESS_KEPT = 0.03
MOST_SHADE_GAIN = 6

# The same for a picture whose mean is only this many levels, and which is largely noise.
FEW_LEVELS_KEPT, FEW_LEVELS = 0.3, Span(2, 8)

# The same for a slight fault in a face, whose own tone cannot be known.
SKIN_KEPT = 0.2

# A burnt-out picture must show it: one that is merely airy is a matter of taste. The more is burnt, the less is tried.
LEAST_BURNT = Span(0.03, 0.14)
HOPELESS = Span(0.3, 1.2)
MOST_BURNT = 0.86
GLARING, BURNT = 0.94, 0.985
WASHED_OUT_MEAN = 0.75
PUSHED_CHANCE = 0.3
HIGHLIGHTS_HELD = 0.11

# How much of its brightness a dim night has left, and how much of what it lost it gets back.
DIM_NIGHT, DIM_NIGHT_RESTORED, DIM_NIGHT_CHANCE = Span(0.4, 0.9), 0.7, 0.5

# The gain of the odds that darkens a night but for its lights.
DEEP_NIGHT, FLOODLIT_CHANCE = Span(0.15, 1), 0.65

# A coloured lamp leaves this much of the other channels.
STAGE_SPILL = Span(0.02, 0.25)
STAGE_LEVEL = Span(0.5, 1)
CANDLE_CHANCE = 0.65

# A flat patch is lifted by this gain of its odds if it lies between the two pairs of levels.
PATCH_GAIN = 2.8
PATCH_DARK = Span(2, 14)
PATCH_LIGHT = Span(40, 110)
LIGHTEST_PATCH, NOISY_PATCH_CHANCE = 143, 0.3
PAPER_WHITE, PAPER_QUANTILE = 0.97, 0.8
FAINT_LINES_CHANCE = 0.45
FAINT_LINES = Span(0.3, 1)
INK_CONTRAST, MOST_INK_OF_LINES = 0.2, 0.25


class Scenes(Stock):
    def __init__(self, photos: list[Photo], random: Random) -> None:
        super().__init__(photos, random)
        self.graphics = [graphics.draw(random, photos) for _ in range(len(photos) * 3 // 4)]
        self.pages = [graphics.page(random, photos) for _ in range(len(photos) // 10 + 1)]
        kinds: Kinds = [
            (21, self._as_taken),
            (3, self._close_face),
            (28, self._snapshot),
            (14, self._wrong_light),
            (5, self._night),
            (5, self._glowing_sky),
            (2.5, lambda: self._same(*self._crop(self.colourful))._replace(care=CARE_FOR_GOOD)),
            (1.2, self._open_sky),
            (3, self._coloured_thing),
            (2, self._dark_thing),
            (1.2, self._coloured_lamp),
            (9, self._very_dark),
            (9, lambda: self._spoilt(faults.under_exposed, kept=DARKNESS_KEPT)),
            (5.5, lambda: self._spoilt(faults.exposed_for_lights, sky_chance=OUTDOOR_SKY_CHANCE, kept=DARKNESS_KEPT)),
            (11.3, self._too_light),
            (7.5, self._backlit),
            (6.5, self._figure),
            (5.5, lambda: self._spoilt(casts.hazy, sky_chance=OUTDOOR_SKY_CHANCE, kept=HAZE_KEPT)),
            (1.8, lambda: self._spoilt(casts.faded, kept=FADING_KEPT)),
            (0.9, lambda: self._spoilt(casts.under_water, kept=WATER_KEPT)),
            (5.5, self._studio),
            (2, self._cut_out),
            (2, self._page),
            (11, self._graphic),
            (1.6, self._lights_on_black),
            (1.8, self._deep_night),
            (0.8, lambda: self._same(staging.starry_sky(random), finish.NIGHT)),
            (0.3, lambda: self._same(staging.nothing(random), None)),
            (0.8, self._patch),
        ]
        self._choose_among(kinds)

    def _choose_among(self, kinds: Kinds) -> None:
        shares = np.array([share for share, _ in kinds])
        self.shares, self.kinds = shares / shares.sum(), [kind for _, kind in kinds]

    def draw(self) -> Scene:
        return self.kinds[self.random.choice(len(self.kinds), p=self.shares)]()

    def _cast(self, scene: Scene, chance: float, strength: Span = casts.SLIGHT) -> Scene:
        if is_grey(scene.seen) or not happens(self.random, chance):
            return scene
        gains = casts.light_colour(self.random, strength)
        kept = WARMTH_KEPT if gains[0] > gains[1] > gains[2] else COOLNESS_KEPT
        return scene._replace(seen=casts.tinted_by(self.random, scene.seen, gains), tint=power(gains, kept / DISPLAY_GAMMA))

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
        scene = self._cast(self._same(*self._crop(among)), 1, casts.STRONG)._replace(care=CARE_FOR_CAST)
        if happens(self.random, LAMP_CHANCE):
            glow = staging.lamp(self.random)
            scene = scene._replace(seen=scene.seen + glow, ideal=scene.ideal + glow)
        return self._with_slight_fault(scene)

    def _spoilt(self, fault: Callable[[Random, Array], Array], sky_chance: float = SKY_CHANCE, kept: float = 0) -> Scene:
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
        return self._same(staging.darker_skin(random, restyle(random, face)), finish.FACE)._replace(care=CARE_FOR_GOOD)

    def _night(self) -> Scene:
        picture, style = self._crop(self.nights)
        left = DIM_NIGHT.draw(self.random) if happens(self.random, DIM_NIGHT_CHANCE) else 1
        return Scene(floats(picture * left), floats(picture * left ** (1 - DIM_NIGHT_RESTORED)), style)

    def _deep_night(self) -> Scene:
        """It becomes an ordinary night in one go, so that a second run finds little left to do."""
        random = self.random
        picture = staging.floodlit(random, self._crop(self.views)[0]) if happens(random, FLOODLIT_CHANCE) else self._crop(self.nights)[0]
        gain = DEEP_NIGHT.draw_log(random)
        return Scene(floats(picture * gain / (1 + (gain - 1) * picture)), picture, finish.NIGHT, care=CARE_FOR_GOOD)

    def _glowing_sky(self) -> Scene:
        return self._same(self._sunset(), finish.SUNSET)._replace(care=CARE_FOR_MOOD)

    def _open_sky(self) -> Scene:
        """Its blue is no cast, though there may be little else to see."""
        picture = staging.open_sky(self.random, self._well_lit()[0])
        return Scene(picture, picture, finish.SKY, care=CARE_FOR_GOOD)

    def _coloured_thing(self) -> Scene:
        """However much of the picture it fills, the greys beside it show that the light is white."""
        picture = staging.painted(self.random, self._well_lit(face_chance=0)[0])
        return self._with_slight_fault(Scene(picture, picture, finish.SCENE._replace(neutral=0), care=CARE_FOR_GOOD))

    def _dark_thing(self) -> Scene:
        """A black dog on a lawn is not against the light."""
        ground = self.indoors[self.random.integers(len(self.indoors))].image
        picture = staging.with_dark_thing(self.random, self._well_lit(face_chance=0)[0], crop(self.random, ground, CLOSE_UP))
        return self._with_slight_fault(Scene(picture, picture, finish.DARK_THING, care=CARE_FOR_GOOD))

    def _with_slight_fault(self, scene: Scene) -> Scene:
        return scene._replace(seen=faults.snapshot(self.random, scene.seen)) if happens(self.random, SLIGHT_FAULT_CHANCE) else scene

    def _coloured_lamp(self) -> Scene:
        """A stage, or a candle in the dark: the colour is the point."""
        random = self.random
        if happens(random, CANDLE_CHANCE):
            lit = staging.by_candle(random, self._well_lit(face_chance=CANDLE_FACE_CHANCE)[0])
            return Scene(floats(lit * DIM_NIGHT.draw(random)), lit, finish.NIGHT)
        gains = floats([STAGE_SPILL.draw(random) for _ in range(3)])
        gains[random.choice([0, 2])] = 1
        return self._same(floats(self._well_lit()[0] * gains * STAGE_LEVEL.draw(random)), finish.SUNSET)

    def _too_light(self, held: float = HIGHLIGHTS_HELD) -> Scene:
        while True:
            picture = self._well_lit(sky_chance=BURNT_SKY_CHANCE)[0]
            spoilt = (faults.pushed if happens(self.random, PUSHED_CHANCE) else faults.over_exposed)(self.random, picture)
            sample = spoilt[::2, ::2]
            shows = (luma(sample) > GLARING).mean() > LEAST_BURNT.draw(self.random) or luma(sample).mean() > WASHED_OUT_MEAN
            burnt = float((darkest(sample) > BURNT).mean())
            if shows and burnt < MOST_BURNT:
                ideal = floats(picture * (1 - held * luma(picture)[..., None]))
                return Scene(spoilt, ideal, finish.RECOVERED, float(ramp(burnt, *HOPELESS)))

    def _lights_on_black(self) -> Scene:
        picture = staging.lights_on_black(self.random)
        return Scene(picture, picture, None, care=CARE_FOR_GOOD, subject=ramp(luma(picture), 0.2, 0.4))

    def _backlit(self) -> Scene:
        is_evening = happens(self.random, SUNSET_CHANCE)
        picture = self._sunset() if is_evening else self._well_lit(sky_chance=OUTDOOR_SKY_CHANCE, face_chance=0)[0]
        spoilt = faults.backlit(self.random, picture)
        return Scene(spoilt, np.minimum(picture, MOST_SHADE_GAIN * spoilt), finish.BACKLIT, SHADE_KEPT)

    def _figure(self) -> Scene:
        background = self._well_lit(sky_chance=FIGURE_SKY_CHANCE, face_chance=0)[0]
        if happens(self.random, SUNSET_CHANCE):
            background = self._sunset()
        elif happens(self.random, CLEAR_SKY_CHANCE):
            background = staging.clear_sky(self.random)
        elif mean_luma(background) < LEAST_BACKGROUND and happens(self.random, LIGHTER_BACKGROUND_CHANCE):
            background = faults.pushed(self.random, background)
        seen, ideal, head = staging.against(self.random, self._well_lit(face_chance=FIGURE_FACE_CHANCE)[0], background)
        return Scene(faults.with_glare(self.random, seen), ideal, finish.FIGURE, subject=head)

    def _studio(self) -> Scene:
        subject, style = self._well_lit(face_chance=STUDIO_FACE_CHANCE)
        return self._same(staging.on_backdrop(self.random, subject, style is finish.FACE), finish.STUDIO)._replace(care=CARE_FOR_GOOD)

    def _cut_out(self) -> Scene:
        """A product on pure white. It may pass for a drawing, since it needs next to nothing."""
        picture = staging.cut_out(self.random, self._well_lit(face_chance=0)[0])
        return Scene(picture, picture, finish.STUDIO, is_photo=EITHER, noise=0, care=CARE_FOR_GOOD)

    def _page(self) -> Scene:
        page = crop(self.random, self.pages[self.random.integers(len(self.pages))], CROP)
        ideal = floats(page * (PAPER_WHITE / np.quantile(luma(page[::4, ::4]), PAPER_QUANTILE))).clip(0, 1)
        seen = staging.photographed(self.random, page)
        return Scene(casts.lit_by(self.random, seen, casts.light_colour(self.random, casts.SLIGHT)), ideal, None)

    def _graphic(self) -> Scene:
        picture = crop(self.random, self.graphics[self.random.integers(len(self.graphics))], GRAPHIC_CROP)
        paper = floats(np.median(picture[::4, ::4], axis=(0, 1)))
        if happens(self.random, FAINT_LINES_CHANCE) and (np.abs(luma(picture - paper)) > INK_CONTRAST).mean() < MOST_INK_OF_LINES:
            # The fine lines of a large original fade into its paper. Faded areas would look like a bleached photo.
            picture = floats(paper + (picture - paper) * FAINT_LINES.draw(self.random))
        return Scene(picture, picture, None, is_photo=False, noise=0)

    def _patch(self) -> Scene:
        """Whoever selects a dark patch wants it lighter, though it is as flat as a drawing. Black stays black."""
        picture = staging.patch(self.random)
        level = mean_luma(picture) / LEVEL
        gain = PATCH_GAIN ** float(ramp(level, *PATCH_DARK) * ramp(level, PATCH_LIGHT.high, PATCH_LIGHT.low))
        ideal = floats(picture * gain / (1 + (gain - 1) * picture))
        is_photo = level < LIGHTEST_PATCH
        return Scene(picture, ideal, None, is_photo=is_photo, noise=happens(self.random, NOISY_PATCH_CHANCE), care=CARE_FOR_MOOD)
