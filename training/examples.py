"""Draws training examples: a picture as the network sees it, what it should become, and whether it has a fault."""
from typing import Callable, NamedTuple

import numpy as np

import faults
import graphics
import staging
from features import THUMBNAIL, describe, level_white
from look import lighting_of
from photos import Photo, burnt_sky, crop, dimness, has_sky, restyle
from pictures import LEVEL, Array, Random, blend, blob, by_channel, darkest, floats, halve, luma, ramp
from targets import FOR_LIGHTS, UNDER_EXPOSED, VERY_DARK, Finish, opened


class Example(NamedTuple):
    planes: Array
    summary: Array
    colours: Array
    lighting: Array
    target: Array
    weight: Array
    fault: Array
    care: Array


class Twin(NamedTuple):
    """A slightly changed example, which must get nearly the same result. Each has its own white as 1; `white` is this one's in the example's terms."""

    planes: Array
    summary: Array
    brightness: Array
    white: Array


class Scene(NamedTuple):
    """Wanted is None for a picture as it was taken. Care weighs those that a mistake would ruin."""

    seen: Array
    wanted: Array | None
    fault: float
    care: float = 1
    is_photo: bool = True


class Examples:
    def __init__(self, photos: list[Photo], random: Random) -> None:
        self.photos, self.random = photos, random
        self.faces = [photo for photo in photos if photo.is_face] or photos
        self.scenes = [photo for photo in photos if not photo.is_face] or photos
        self.landscapes = [photo for photo in self.scenes if has_sky(photo)] or photos
        self.graphics = [graphics.draw(random, photos) for _ in range(len(photos) * 3 // 4)]
        self.lettering = [graphics.lettering(random, THUMBNAIL) for _ in range(len(photos) // 4)]
        self.kinds: list[tuple[float, Callable[[], Scene]]] = [
            (35, self._as_taken),
            (5.5, self._studio),
            (8.5, self._graphic),
            (2.2, lambda: Scene(staging.lights_on_black(random), None, 0, care=2.2)),
            (0.4, lambda: Scene(staging.nothing(random), None, 0, care=1.5)),
            (1.7, lambda: Scene(faults.at_night(random, self._photo(self.scenes)[0]), None, 1)),
            (0.6, self._dim_night),
            (0.4, self._patch),
            (12, lambda: self._too_dark(*self._subject(), faults.very_dark, VERY_DARK)),
            (12, lambda: self._too_dark(*self._subject(), faults.under_exposed, UNDER_EXPOSED)),
            (10, lambda: self._too_dark(*self._view(0.25), faults.exposed_for_lights, FOR_LIGHTS)),
            (5, self._backlit),
            (4.5, self._figure),
            (1.5, self._hazy),
        ]

    def draw(self, with_twin: bool) -> tuple[Example, Twin | None]:
        random = self.random
        scene = self._scene(with_twin)
        thumbnail = halve(faults.record(random, scene.seen, noise=1 if scene.is_photo else 0))
        visible = np.ones((THUMBNAIL, THUMBNAIL), np.float32)
        if random.random() < 0.06:
            visible = halve(blob(random, 0.5, 0.5, *random.uniform(0.4, 0.6, 2)))

        levelled, white = level_white(thumbnail, visible)
        small = halve(levelled)
        colours, lighting = by_channel(small), lighting_of(small).ravel()
        if scene.wanted is not None:
            target = np.minimum(halve(halve(scene.wanted)) / white, 1)
        else:
            target = opened(small, lighting, scene.fault) if scene.fault > 0 else small

        # Nothing can be brought back from white, and trying turns it grey.
        burnt = ramp(darkest(small), 0.975, 0.997)
        example = Example(
            *describe(levelled, visible), colours, lighting, by_channel(blend(target, small, burnt)),
            (halve(visible) * (1 - 0.65 * burnt)).ravel(), floats([scene.fault]), floats([scene.care]))
        return example, self._twin(thumbnail, visible, white) if with_twin else None

    def _scene(self, with_twin: bool) -> Scene:
        """Over-exposed pictures get most of the twins, because they are the ones that jump."""
        if self.random.random() < (0.4 if with_twin else 0.055):
            return self._too_light()
        shares = np.array([share for share, _ in self.kinds])
        return self.kinds[self.random.choice(len(shares), p=shares / shares.sum())][1]()

    def _twin(self, thumbnail: Array, visible: Array, white: float) -> Twin:
        if self.random.random() < 0.75:
            brightness = 1.03 if self.random.random() < 0.65 else 0.97
            changed = np.minimum(thumbnail * brightness, 1)
        else:
            brightness, overlay = 1, self.lettering[self.random.integers(len(self.lettering))]
            changed = (thumbnail * (1 - overlay[..., 3:]) + overlay[..., :3]).clip(0, 1)
        levelled, own_white = level_white(changed, visible)
        return Twin(*describe(levelled, visible), floats([brightness]), floats([own_white / white]))

    def _photo(self, among: list[Photo], may_zoom: bool = False) -> tuple[Array, bool]:
        photo = among[self.random.integers(len(among))]
        least = 0.08 if may_zoom and self.random.random() < 0.12 else 0.6
        return restyle(self.random, crop(self.random, photo.image, least)), photo.is_face

    def _good_photo(self, among: list[Photo], may_zoom: bool = False) -> tuple[Array, bool]:
        while True:
            picture, is_face = self._photo(among, may_zoom)
            if dimness(picture, is_face) < 0.4:
                return picture, is_face

    def _as_taken(self) -> Scene:
        picture, is_face = self._photo(self.photos, may_zoom=True)
        if not is_face and self.random.random() < 0.03:
            picture = staging.with_sun(self.random, picture)
        return Scene(picture, None, dimness(picture, is_face), care=1 if is_face else 1 - 0.7 * burnt_sky(picture))

    def _patch(self) -> Scene:
        """Whoever selects a dark patch wants it lighter, though it is as flat as a drawing."""
        picture = staging.patch(self.random)
        return Scene(picture, None, dimness(picture, False), is_photo=self.random.random() < 0.5)

    def _graphic(self) -> Scene:
        picture = crop(self.random, self.graphics[self.random.integers(len(self.graphics))], 0.5)
        if self.random.random() < 0.45:
            # The fine lines of a large original fade into its paper.
            paper = floats(np.median(picture[::8, ::8], axis=(0, 1)))
            picture = floats(paper + (picture - paper) * self.random.uniform(0.3, 1))
        return Scene(picture, None, 0, care=1.8, is_photo=False)

    def _studio(self) -> Scene:
        subject, is_face = self._good_photo(self.faces if self.random.random() < 0.6 else self.photos)
        if is_face and self.random.random() < 0.35:
            subject = staging.darker_skin(self.random, subject)
        return Scene(staging.on_backdrop(self.random, subject, is_face), None, 0, care=1.4)

    def _view(self, share_with_sky: float) -> tuple[Array, bool]:
        return self._good_photo(self.landscapes if self.random.random() < share_with_sky else self.scenes)

    def _subject(self) -> tuple[Array, bool]:
        among = self.scenes if self.random.random() < 0.5 else self.photos
        return (self._studio().seen, True) if self.random.random() < 0.03 else self._good_photo(among, may_zoom=True)

    def _too_dark(self, picture: Array, is_face: bool, fault: Callable[[Random, Array], Array], finish: Finish) -> Scene:
        return Scene(fault(self.random, picture), finish.apply(picture, is_face), 1)

    def _dim_night(self) -> Scene:
        """What the lamps do not reach stays dark."""
        night = faults.at_night(self.random, self._photo(self.scenes)[0])
        return Scene(floats(night * self.random.uniform(0.2, 0.55)), floats(1.6 * night / (1 + 0.6 * night)), 1)

    def _too_light(self) -> Scene:
        """Only pictures that show it: one that is merely airy is a matter of taste, and a mostly white one may be a page."""
        while True:
            picture = (self._view(0.33) if self.random.random() < 0.75 else self._good_photo(self.photos))[0]
            if self.random.random() < 0.27:
                wanted = floats(picture ** self.random.uniform(0.55, 1))
                spoilt = faults.pushed(self.random, wanted)
            else:
                spoilt, wanted = faults.over_exposed(self.random, picture), floats(picture * (1 - 0.11 * luma(picture)[..., None]))
            sample = spoilt[::4, ::4]
            is_light = (luma(sample) > 0.94).mean() > self.random.uniform(0.03, 0.15) or luma(sample).mean() > 0.82
            if is_light and (darkest(sample) > 0.985).mean() < 0.55:
                return Scene(spoilt, wanted, _change(spoilt, wanted))

    def _backlit(self) -> Scene:
        """Shade that is opened all the way looks flat."""
        picture = self._good_photo(self.scenes)[0]
        spoilt = faults.backlit(self.random, picture)
        return Scene(spoilt, np.minimum(0.3 * spoilt + 0.7 * picture, 4.5 * spoilt), _change(spoilt, picture) * dimness(0.85 * spoilt, False) ** 0.3)

    def _figure(self) -> Scene:
        subject = self._good_photo(self.faces if self.random.random() < 0.6 else self.scenes)[0]
        return Scene(*staging.against(self.random, subject, self._good_photo(self.scenes, may_zoom=True)[0]), 1)

    def _hazy(self) -> Scene:
        picture = self._good_photo(self.scenes)[0]
        spoilt = faults.hazy(self.random, picture)
        return Scene(spoilt, 0.25 * spoilt + 0.75 * picture, _change(spoilt, picture))


def _change(spoilt: Array, picture: Array) -> float:
    """A fault too slight to see is not one."""
    return float(ramp(np.abs(spoilt - picture)[::4, ::4].mean() / LEVEL, 6, 20))
