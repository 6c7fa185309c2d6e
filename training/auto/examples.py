"""Turns scenes into examples: a picture as the network sees it, some of its pixels, and what they should become."""
from typing import NamedTuple

import numpy as np

from auto.finish import RESCUED, finished
from auto.relief import locate
from auto.scenes import Scenes
from auto.stock import Scene
from common import graphics, staging
from common.camera import record
from common.features import KEY, THUMBNAIL, describe
from common.photos import Photo
from common.pictures import SIDE, Array, Random, Span, blend, blob, by_channel, darkest, floats, happens, mean_luma, ramp

# A target is made for every second cell. The loss takes a quarter of those, in pairs, so that it sees both near and far steps.
SAMPLED, LOSS_SIDE = slice(1, SIDE, 2), SIDE // 4
IN_LOSS = np.array([row * SIDE // 2 + column for row in range(0, SIDE // 2, 2) for column in range(SIDE // 2) if column % 4 < 2])
SAMPLE_PLACES = floats((np.arange(SIDE)[SAMPLED] + 0.5) / SIDE)
WHOLE = np.ones((THUMBNAIL, THUMBNAIL), np.float32)

SELECTION_CHANCE = 0.05
SELECTION_RADIUS = Span(0.4, 0.6)
MOUNT_CHANCE = 0.04
MOUNT_WEIGHT = 0.03
LETTERING_CHANCE, DARK_LETTERING_CHANCE = 0.05, 0.25

# A subject counts as if it filled this much more of the picture.
SUBJECT_SHARE, MOST_SUBJECT_WEIGHT = 0.2, 8

# Scans and edited photos may burn out short of white.
SHORT_WHITE_CHANCE, SHORT_WHITE = 0.12, Span(0.93, 1)

# Nothing can be brought back from white, and trying turns it grey.
BURNING = 0.965
BURNT = 0.995
BURNT_WEIGHT = 0.4

# A twin is much dimmer, a touch brighter or dimmer, lettered, or moved and blurred as another crop or size would be.
# Dark pictures are upset most by lettering and light ones by a touch of brightness, so each has its own chances.
DIMMED, NUDGED, LETTERED, SHIFTED = range(4)
DARK_TWINS = (0.15, 0.05, 0.6, 0.2)
USUAL_TWINS = (0.42, 0.1, 0.13, 0.35)
LIGHT_TWINS = (0.08, 0.4, 0.07, 0.45)
DARK_BELOW = 0.14
LIGHT_ABOVE = 0.6
DIMMING = Span(0.42, 0.93)
NUDGE = 0.03
SHIFT = Span(0, 3)


class Example(NamedTuple):
    planes: Array
    summary: Array
    target: Array
    weight: Array
    is_photo: Array
    care: Array

    # The fields of render.Pixels.
    colours: Array
    greys: Array
    position: Array
    below: Array
    above: Array


class Twin(NamedTuple):
    """A changed copy of an example, whose result must agree with the example's."""

    planes: Array
    summary: Array
    brightness: Array


class Examples:
    def __init__(self, photos: list[Photo], random: Random, scenes: type[Scenes] = Scenes) -> None:
        self.scenes, self.random = scenes(photos, random), random
        self.lettering = [graphics.lettering(random, THUMBNAIL) for _ in range(len(photos) // 4 + 1)]

    def draw(self, with_twin: bool) -> tuple[Example, Twin | None]:
        random, scene = self.random, self.scenes.draw()
        seen = floats(scene.seen.clip(0, 1))
        burnt = ramp(darkest(seen[SAMPLED, SAMPLED]), BURNING, BURNT).ravel()
        target, weight = blend(_target(scene), floats(1), burnt), 1 - (1 - BURNT_WEIGHT) * burnt
        if scene.subject is not None:
            subject = scene.subject[SAMPLED, SAMPLED].ravel()
            weight = weight * (1 + subject * min(SUBJECT_SHARE / (float(subject.mean()) + 1e-3), MOST_SUBJECT_WEIGHT))
        if scene.style and happens(random, SHORT_WHITE_CHANCE):
            seen = seen * SHORT_WHITE.draw(random)
        if scene.style and happens(random, MOUNT_CHANCE):
            colour, inside = staging.mount(random)
            seen, within = blend(colour, seen, inside), inside[SAMPLED, SAMPLED].ravel()
            target, weight = blend(colour, target, within), weight * np.maximum(within, MOUNT_WEIGHT)

        recorded, visible = record(random, seen, scene.noise), WHOLE
        is_lettered = scene.style and happens(random, DARK_LETTERING_CHANCE if scene.style is RESCUED else LETTERING_CHANCE)
        thumbnail = self._lettered(recorded) if is_lettered else recorded
        if happens(random, SELECTION_CHANCE):
            visible = blob(random, 0.5, 0.5, SELECTION_RADIUS.draw(random), SELECTION_RADIUS.draw(random))
            weight = weight * visible[SAMPLED, SAMPLED].ravel()

        planes, summary = describe(thumbnail, visible)
        colours = recorded[SAMPLED, SAMPLED]
        places = locate(thumbnail, visible, float(summary[KEY]), colours, SAMPLE_PLACES, SAMPLE_PLACES)
        example = Example(
            planes, summary, by_channel(target[IN_LOSS]), floats(weight[IN_LOSS]), floats([scene.is_photo]), floats([scene.care]),
            by_channel(colours.reshape(-1, 3)[IN_LOSS]), places.greys, *(each[IN_LOSS] for each in places[1:]))
        return example, self._twin(recorded, visible, scene.is_photo > 0) if with_twin else None

    def _lettered(self, thumbnail: Array) -> Array:
        overlay = self.lettering[self.random.integers(len(self.lettering))]
        return floats((thumbnail * (1 - overlay[..., 3:]) + overlay[..., :3]).clip(0, 1))

    def _twin(self, recorded: Array, visible: Array, is_photo: bool) -> Twin:
        random, brightness = self.random, 1.0
        mean = mean_luma(recorded)
        kind = random.choice(len(USUAL_TWINS), p=DARK_TWINS if mean < DARK_BELOW else LIGHT_TWINS if mean > LIGHT_ABOVE else USUAL_TWINS)
        if kind == DIMMED and is_photo:
            brightness = DIMMING.draw(random)
        elif kind == NUDGED:
            brightness = 1 + NUDGE * random.choice([-1, 1])
        elif kind == SHIFTED:
            for axis in range(2):
                whole, part = divmod(SHIFT.draw(random) * random.choice([-1, 1]), 1)
                first, second = (recorded.take(np.arange(SIDE) + int(whole) + step, axis, mode="clip") for step in range(2))
                recorded = first + (second - first) * part
        thumbnail = floats(np.minimum(recorded * brightness, 1))
        return Twin(*describe(self._lettered(thumbnail) if kind == LETTERED else thumbnail, visible), floats([brightness]))


def _target(scene: Scene) -> Array:
    colours = floats(scene.ideal[SAMPLED, SAMPLED].clip(0, 1))
    target = colours.reshape(-1, 3)
    if scene.style:
        target = finished(colours, scene.style).reshape(-1, 3)
    target = target * scene.tint
    return floats((target + (scene.seen[SAMPLED, SAMPLED].reshape(-1, 3) - target) * scene.kept).clip(0, 1))
