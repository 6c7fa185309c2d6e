"""Turns a row of the table into an example: a picture as the network sees it, some of its pixels, and what they should become."""
from functools import cache
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from common.pictures import (
    ACROSS, DOWN, SIDE, Array, Random, Span, blend, blob, by_channel, darkest, floats, happens, luma, mean_luma, ramp)
from looks import graphics
from looks.camera import record
from looks.features import KEY, describe
from looks.photos import Album
from looks.shot import Shot
from looks.styles import finished, restored
from looks.table import Row
from looks.tones import locate

# A target is made for every second cell. The loss takes a quarter of those, in pairs, so that it sees both near and far steps.
SAMPLED, LOSS_SIDE = (slice(1, SIDE, 2), slice(1, SIDE, 2)), SIDE // 4
ROWS, COLUMNS = np.arange(1, SIDE, 4), np.array([column for column in range(1, SIDE, 2) if column % 8 < 4])
IN_LOSS = (ROWS[:, None] // 2 * (SIDE // 2) + COLUMNS // 2).ravel()

SELECTION_CHANCE, SELECTION_RADIUS = 0.05, Span(0.4, 0.6)
MOUNT_CHANCE, MOUNT_WEIGHT, LETTERING_CHANCE, DARK_LETTERING_CHANCE, LETTERINGS = 0.04, 0.03, 0.05, 0.25, 1000

# A shot's focus counts as if it filled this much more of the picture.
FOCUS_SHARE, MOST_FOCUS_WEIGHT = 0.2, 10

# Scans and edited photos may burn out short of white.
SHORT_WHITE_CHANCE, SHORT_WHITE = 0.12, Span(0.93, 1)

# Nothing can be brought back from white, and trying turns it grey.
BURNING, BURNT_WEIGHT = (0.955, 0.99), 0.4

# A twin is much dimmer, a touch brighter or dimmer, lettered, or moved and blurred as another crop or size would be.
# Dark pictures are upset most by lettering and light ones by a touch of brightness, so each has its own chances.
DIMMED, NUDGED, LETTERED, SHIFTED = range(4)
DARK_TWINS, USUAL_TWINS, LIGHT_TWINS = (0.15, 0.05, 0.5, 0.3), (0.4, 0.1, 0.13, 0.37), (0.05, 0.5, 0.05, 0.4)
DARK_BELOW, LIGHT_ABOVE, DIMMING, NUDGE, SHIFT = 0.14, 0.6, Span(0.42, 0.93), 0.03, Span(-3, 3)

Column = TypeVar("Column")


class Example(NamedTuple, Generic[Column]):
    """Arrays for one picture, or tensors for a batch."""

    planes: Column
    summary: Column
    weight: Column
    is_photo: Column
    target: Column
    care: Column
    cast_target: Column
    cast_care: Column
    restoring: Column

    # The fields of render.Pixels.
    colours: Column
    greys: Column
    position: Column
    relief: Column
    smoothed: Column


class Twin(NamedTuple, Generic[Column]):
    """A changed copy of an example, whose result must agree with the example's."""

    planes: Column
    summary: Column
    brightness: Column


def draw(random: Random, album: Album, row: Row) -> tuple[Example[Array], Array, Array]:
    """Also the picture and its selection, for a twin."""
    shot = row.light(random, row.fault(random, row.subject(random, album)))
    seen, is_photo, restoring = floats(shot.seen.clip(0, 1)), row.style.is_photo == 1, float(happens(random, 0.5))
    burnt = ramp(darkest(seen[SAMPLED]), *BURNING)
    target = blend(finished(floats(shot.ideal[SAMPLED].clip(0, 1)), row.style), seen[SAMPLED], np.maximum(burnt, row.style.kept))
    cast_target = blend(_without_cast(shot, restoring), seen[SAMPLED], burnt) if row.light.care else target
    weight = 1 - (1 - BURNT_WEIGHT) * burnt
    if shot.focus is not None:
        weight = weight * (1 + shot.focus[SAMPLED] * min(FOCUS_SHARE / (float(shot.focus.mean()) + 1e-3), MOST_FOCUS_WEIGHT))
    if is_photo and happens(random, SHORT_WHITE_CHANCE):
        seen = seen * SHORT_WHITE.draw(random)
    if is_photo and happens(random, MOUNT_CHANCE):
        colour, inside = _mount(random)
        seen, weight = blend(colour, seen, inside), weight * np.maximum(inside[SAMPLED], MOUNT_WEIGHT)
        target, cast_target = (blend(colour, each, inside[SAMPLED]) for each in (target, cast_target))

    recorded, visible = record(random, seen, float(is_photo and happens(random, 0.6))), np.ones((SIDE, SIDE), np.float32)
    is_lettered = is_photo and happens(random, DARK_LETTERING_CHANCE if mean_luma(seen) < DARK_BELOW else LETTERING_CHANCE)
    if happens(random, SELECTION_CHANCE):
        visible = blob(random, 0.5, 0.5, SELECTION_RADIUS.draw(random), SELECTION_RADIUS.draw(random))
    planes, summary = describe(_lettered(random, recorded) if is_lettered else recorded, visible)
    colours, target, cast_target = (by_channel(each.reshape(-1, 3)[IN_LOSS]) for each in (recorded[SAMPLED], target, cast_target))
    return Example(
        planes, summary, floats(weight * visible[SAMPLED]).ravel()[IN_LOSS], floats([row.style.is_photo]), target.clip(0, 1),
        floats(row.care), cast_target, floats(row.light.care), floats([restoring]), colours,
        *locate(recorded, visible, float(summary[KEY]), ROWS, COLUMNS)), recorded, visible


def twin(random: Random, example: Example[Array], picture: Array, visible: Array) -> Twin[Array]:
    mean, brightness = mean_luma(picture), 1.0
    kind = random.choice(len(USUAL_TWINS), p=DARK_TWINS if mean < DARK_BELOW else LIGHT_TWINS if mean > LIGHT_ABOVE else USUAL_TWINS)
    if kind == DIMMED and example.is_photo[0]:
        brightness = DIMMING.draw(random)
    elif kind == NUDGED:
        brightness = 1 + NUDGE * random.choice([-1, 1])
    elif kind == LETTERED:
        picture = _lettered(random, picture)
    else:
        for axis in range(2):
            whole, part = divmod(SHIFT.draw(random), 1)
            first, second = (picture.take(np.arange(SIDE) + int(whole) + step, axis, mode="clip") for step in range(2))
            picture = first + (second - first) * part
    return Twin(*describe(floats(np.minimum(picture * brightness, 1)), visible), floats([brightness]))


def _without_cast(shot: Shot, restoring: float) -> Array:
    """It is as bright as what is seen, by a gain on the odds, which leaves black and white where they are."""
    target = floats((shot.seen if shot.untinted is None else shot.untinted)[SAMPLED].clip(0, 1))
    if restoring and shot.dullness:
        target = blend(target, restored(target), floats(shot.dullness)).clip(0, 1)
    goal = float(luma(shot.seen[SAMPLED].clip(0, 1)).mean())
    for _ in range(3):
        now = float(luma(target).mean())
        gain = (goal + 0.01) * (1.01 - now) / ((now + 0.01) * (1.01 - goal))
        target = floats(target * gain / (1 + target * (gain - 1)))
    return target


def _mount(random: Random) -> tuple[Array, Array]:
    """The colour around a tilted, keystoned or oval print, and where the print is."""
    tilt, (width, height) = random.normal(0, 0.06), random.uniform(0.37, 0.51, 2)
    x, y = ACROSS - 0.5 + tilt * (DOWN - 0.5), DOWN - 0.5 - tilt * (ACROSS - 0.5)
    x, y = np.abs(x) * (1 + random.normal(0, 0.1) * y) / width, np.abs(y) / height
    level = random.uniform(0.9, 1.1) if happens(random, 0.65) else random.uniform(-0.4, 0.8)
    return floats(np.full(3, level).clip(0, 1)), ramp(np.hypot(x, y) if happens(random, 0.25) else np.maximum(x, y), 1.015, 0.985)


def _lettered(random: Random, picture: Array) -> Array:
    overlay = _lettering(int(random.integers(LETTERINGS)))
    return floats((picture * (1 - overlay[..., 3:]) + overlay[..., :3]).clip(0, 1))


@cache
def _lettering(number: int) -> Array:
    return graphics.lettering(np.random.default_rng(number), SIDE)
