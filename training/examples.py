"""Draws training examples: a picture as the network sees it, what it should become, and whether it has a fault."""
from typing import Callable, NamedTuple

import numpy as np
import torch

import faults
import graphics
import staging
from features import THUMBNAIL, describe
from look import KNOTS, Look, lighting_of, render
from photos import Photo, crop, dimness, restyle
from pictures import LEVEL, Array, Random, blend, blob, darkest, floats, halve, luma, ramp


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
    """A slightly changed example, which must get nearly the same result."""

    planes: Array
    summary: Array
    brightness: Array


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
        self.graphics = [graphics.draw(random, photos) for _ in range(len(photos) * 3 // 4)]
        self.lettering = [graphics.lettering(random, THUMBNAIL) for _ in range(len(photos) // 4)]
        self.kinds: list[tuple[float, Callable[[], Scene]]] = [
            (35, self._as_taken),
            (5.5, self._studio),
            (6.5, self._graphic),
            (2.2, lambda: Scene(staging.lights_on_black(random), None, 0, care=2.2)),
            (0.4, lambda: Scene(staging.nothing(random), None, 0, care=1.5)),
            (1.8, lambda: Scene(faults.at_night(random, self._photo(self.scenes)[0]), None, 1)),
            (12, lambda: self._too_dark(faults.very_dark, 1.08, 0.85)),
            (15, lambda: self._too_dark(faults.under_exposed, 0.8, 0.98)),
            (20, self._too_light),
            (4, self._backlit),
            (3.2, self._figure),
            (1.5, self._hazy),
        ]

    def draw(self, with_twin: bool) -> tuple[Example, Twin | None]:
        random = self.random
        shares = np.array([share for share, _ in self.kinds])
        scene = self.kinds[random.choice(len(shares), p=shares / shares.sum())][1]()
        thumbnail = halve(faults.record(random, scene.seen, noise=1 if scene.is_photo else 0))
        visible = np.ones((THUMBNAIL, THUMBNAIL), np.float32)
        if random.random() < 0.06:
            visible = halve(blob(random, 0.5, 0.5, *random.uniform(0.4, 0.6, 2)))

        small = halve(thumbnail)
        colours, lighting = _by_channel(small), lighting_of(small).ravel()
        if scene.wanted is not None:
            target = halve(halve(scene.wanted))
        else:
            target = _opened(small, lighting, scene.fault) if scene.fault > 0 else small

        # Nothing can be brought back from white, and trying turns it grey.
        burnt = ramp(darkest(small), 0.965, 0.995)
        example = Example(
            *describe(thumbnail, visible), colours, lighting, _by_channel(blend(target, small, burnt)),
            (halve(visible) * (1 - 0.65 * burnt)).ravel(), floats([scene.fault]), floats([scene.care]))
        return example, self._twin(thumbnail, visible) if with_twin else None

    def _twin(self, thumbnail: Array, visible: Array) -> Twin:
        if self.random.random() < 0.7:
            brightness = 1.03 if self.random.random() < 0.5 else 1 / 1.03
            return Twin(*describe(np.minimum(thumbnail * brightness, 1), visible), floats([brightness]))
        overlay = self.lettering[self.random.integers(len(self.lettering))]
        return Twin(*describe((thumbnail * (1 - overlay[..., 3:]) + overlay[..., :3]).clip(0, 1), visible), floats([1]))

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
        return Scene(picture, None, dimness(picture, is_face))

    def _graphic(self) -> Scene:
        picture = crop(self.random, self.graphics[self.random.integers(len(self.graphics))], 0.55)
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

    def _too_dark(self, fault: Callable[[Random, Array], Array], power: float, white: float) -> Scene:
        """Stock photos have more contrast than a rescued one can bear, so the target is softer."""
        among = self.scenes if self.random.random() < 0.5 else self.photos
        picture = self._studio().seen if self.random.random() < 0.03 else self._good_photo(among, may_zoom=True)[0]
        grey = luma(picture)[..., None]
        softer = grey.clip(1e-4, 1) ** power * white + (1 - white) * 0.25 * ramp(grey, 0, 0.1) + (picture - grey) * white
        return Scene(fault(self.random, picture), floats(softer.clip(0, 1)), 1)

    def _too_light(self) -> Scene:
        """Only pictures that show it: one that is merely airy is a matter of taste, and a mostly white one may be a page."""
        while True:
            picture = self._good_photo(self.scenes if self.random.random() < 0.7 else self.photos)[0]
            spoilt = faults.over_exposed(self.random, picture)
            sample = spoilt[::4, ::4]
            is_light = (luma(sample) > 0.92).mean() > self.random.uniform(0.025, 0.11) or luma(sample).mean() > 0.8
            if is_light and (darkest(sample) > 0.985).mean() < 0.5:
                return Scene(spoilt, picture, _change(spoilt, picture))

    def _backlit(self) -> Scene:
        """Shade that is opened all the way looks flat."""
        picture = self._good_photo(self.scenes)[0]
        spoilt = faults.backlit(self.random, picture)
        return Scene(spoilt, np.minimum(0.3 * spoilt + 0.7 * picture, 4 * spoilt), _change(spoilt, picture) * dimness(0.85 * spoilt, False) ** 0.3)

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


def _by_channel(picture: Array) -> Array:
    return np.ascontiguousarray(picture.reshape(-1, 3).T)


def _opened(picture: Array, lighting: Array, share: float) -> Array:
    """What a photo that was taken dark should become: clearly lighter in its shadows, though night stays night."""
    mean = float(luma(picture).mean()) + LEVEL
    most = 1 + 1.8 * ramp(mean, 0.05, 0.1) * (1 - 0.45 * ramp(float(np.quantile(luma(picture), 0.99)), 0.65, 0.9))
    exposure = float(np.clip(0.9 * np.log2(0.85 * (1 - mean) / mean + 1e-3), 0, most))
    toe = [-0.6, -0.2] + [0] * (KNOTS - 2)
    look = Look(*(torch.tensor([values]).float() for values in ([exposure], [0.56], [0.2], [0], [0.2], [0.85], [0] * 3, [0] * 3, toe)))
    colours = torch.from_numpy(_by_channel(picture))[None]
    opened = floats(render(look.scaled(torch.tensor(share ** 0.7)), colours, torch.from_numpy(lighting)[None])[0].T).reshape(picture.shape)

    # The photo's own black gets only some of the lift, or the shadows turn milky.
    before, after = (float(np.quantile(luma(one), 0.02)) + 1e-4 for one in (picture, opened))
    return floats(opened * (1 - 0.55 * max(1 - before / after, 0) * np.minimum(after / (luma(opened) + 1e-4), 1) ** 1.5)[..., None])
