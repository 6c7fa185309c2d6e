"""Faults of colour, for both effects: a wrong light, haze, fading and water."""
from typing import NamedTuple

import numpy as np

from common.pictures import (
    ACROSS, DISPLAY_GAMMA, DOWN, Array, Random, Span, blend, clouds, darkest, floats, happens, is_grey, luma, power, ramp, saturated)
from looks.camera import Camera
from looks.shot import Shot, plain

# Logarithms of the gains in linear light, towards lamplight and towards green.
AMBER, GREEN = floats([0.6, 0, -1]), floats([-0.5, 0.5, -0.5])
GREEN_SPREAD, GREEN_PER_AMBER = 0.04, 0.12

# A light is changed before a camera's steep curve, in a converter with none, or in an editor. A sensor mixes neighbouring channels.
CAMERA_CHANCE, EDITOR_CHANCE, CAMERA = 0.38, 0.22, (Span(1.5, 2.2), Span(0.9, 2.2), Span(0.003, 0.15))
CROSSTALK, NEIGHBOURS = Span(0, 0.3), floats([[0, 2, 0.3], [0.7, 0, 0.7], [0.3, 1, 0]])
BURNT_STAYS_WHITE_CHANCE = 0.75

# Auto Enhance leaves about half of a slight warmth as mood, and at most this much of a strong one.
WARMTH_KEPT = 0.13

# Without its cast a photo seems flat and pale. That grows over this range of a light's logarithms.
DULLING = 0.25, 0.85


class Light(NamedTuple):
    """How often a picture has a cast, and of what kind; and how much such pictures count for Fix Color Cast."""

    chance: float
    amber: Span
    warm_chance: float = 0.6
    tube_chance: float = 0.26
    care: float = 0.25

    def __call__(self, random: Random, shot: Shot) -> Shot:
        if is_grey(shot.seen) or not happens(random, self.chance):
            return shot
        amber = self.amber.draw(random) * (1 if happens(random, self.warm_chance) else -0.85)
        green = random.normal(0, GREEN_SPREAD + GREEN_PER_AMBER * abs(amber))
        if happens(random, self.tube_chance):
            amber, green = amber / 2, random.normal(0.11, 0.36) * self.amber.high
        logs, seen = floats(amber * AMBER + green * GREEN), shot.seen.clip(0, 1)
        lit = _lit(random, seen, logs)
        if happens(random, BURNT_STAYS_WHITE_CHANCE):
            lit = blend(lit, seen, ramp(darkest(seen), 0.94, 1))
        mood = floats(np.exp(WARMTH_KEPT * np.tanh(max(amber, 0) / (2 * WARMTH_KEPT)) * AMBER / DISPLAY_GAMMA))
        return shot._replace(
            seen=lit, ideal=shot.ideal * (mood / luma(mood)), untinted=seen if shot.untinted is None else shot.untinted,
            dullness=max(shot.dullness, float(ramp(float(np.ptp(logs)), *DULLING))))


def _lit(random: Random, picture: Array, logs: Array) -> Array:
    gains, kind = floats(np.exp(logs) / luma(floats(np.exp(logs)))), random.random()
    if kind < EDITOR_CHANCE:
        return floats(np.minimum(picture * power(gains / gains.max() ** random.uniform(0.3, 1), 1 / DISPLAY_GAMMA), 1))
    leaks = random.random((3, 3)) * CROSSTALK.draw(random) * NEIGHBOURS
    sensor = leaks + np.diag(1 - leaks.sum(1))
    change = floats(np.linalg.inv(sensor) @ np.diag(gains) @ sensor).T
    if kind < EDITOR_CHANCE + CAMERA_CHANCE:
        camera = Camera.draw(random, *CAMERA)
        return camera.develop((camera.light(picture).reshape(-1, 3) @ change).reshape(picture.shape))
    return power((power(picture, DISPLAY_GAMMA).reshape(-1, 3) @ change).clip(0, 1).reshape(picture.shape), 1 / DISPLAY_GAMMA)


VEIL_LEVEL, VEIL_TINT, VEIL_BLUE = Span(0.5, 0.9), 0.02, Span(-0.03, 0.13)
THICKNESS, PATCHINESS, DISTANCE = Span(0.15, 0.75), 0.04, Span(0, 0.45)


def hazy(random: Random, shot: Shot) -> Shot:
    tint = 1 + random.normal(0, VEIL_TINT, 3) + VEIL_BLUE.draw(random) * floats([-0.7, -0.2, 1])
    veil = floats(VEIL_LEVEL.draw(random) * (np.ones(3) if is_grey(shot.seen) else tint))
    thickness = (THICKNESS.draw(random) + PATCHINESS * clouds(random, 3) + DISTANCE.draw(random) * (0.5 - DOWN)).clip(0, 0.92)
    return shot._replace(seen=blend(shot.seen, veil, thickness), untinted=blend(shot.seen, luma(veil), thickness), dullness=1)


FADED_BLACK, FADED_WHITE, FADED_COLOUR, YELLOWING = Span(0.04, 0.28), Span(0.7, 0.97), Span(0.5, 1), Span(0, 0.12)
FADED_TINT, FADED_BEND, GREY_PRINT_CHANCE = 0.035, 0.13, 0.15


def faded(random: Random, shot: Shot) -> Shot:
    picture = saturated(shot.seen, 0) if happens(random, GREY_PRINT_CHANCE) else shot.seen
    ends, yellowing = (FADED_BLACK.draw(random), FADED_WHITE.draw(random)), YELLOWING.draw(random) * AMBER
    black, white = (floats(end + random.normal(0, FADED_TINT, 3) + yellowing).clip(0, 1) for end in ends)
    dyes = power(saturated(picture, FADED_COLOUR.draw(random)), floats(np.exp(random.normal(0, FADED_BEND, 3))))
    return Shot(floats(black + (white - black) * dyes), picture, untinted=floats(ends[0] + (ends[1] - ends[0]) * picture), dullness=1)


# The least and the most red, green and blue: of the light that reaches a diver, and of the water itself.
DIVE_LIGHT, WATER, CLEAR_WATER = ((0.1, 0.7, 0.55), (0.8, 1, 1.2)), ((0, 0.42, 0.2), (0.3, 0.85, 0.9)), floats([0.55, 1.1, 1.45])
CLEARNESS, WATER_COLOUR, RED_FLOOR = Span(0.35, 1), Span(0.7, 1.6), Span(-0.08, 0.14)

# Deep, clear water leaves almost no red, and is dark blue in the distance. Shallow water is often murky instead.
DEEP_CHANCE, DEEP_RED_LOST, DEEP_WATER, MURKY_CHANCE = 0.35, Span(0.05, 0.35), floats([0, 0.5, 1]), 0.5

# A dive with none of its blue left looks false. The ramp is of blue over green.
GREEN_WATER_KEPT, BLUE_WATER_KEPT, GREEN_TO_BLUE = 0.08, 0.5, (0.8, 1.15)


def under_water(random: Random, shot: Shot) -> Shot:
    """Open water in the distance is not a cast, and stays blue."""
    ideal, is_deep = shot.seen, happens(random, DEEP_CHANCE)
    seen = floats(ideal * random.uniform(*DIVE_LIGHT))
    if is_deep:
        seen = floats((seen * random.uniform(1, 1.4) - [DEEP_RED_LOST.draw(random), 0, 0]).clip(0, 1))
    else:
        seen = blend(floats(random.uniform(*WATER)), seen, floats(CLEARNESS.draw(random)))
        if happens(random, MURKY_CHANCE):
            seen = hazy(random, plain(blend(ideal, seen, floats(random.random())))).seen
        else:
            seen = saturated(seen, WATER_COLOUR.draw(random))
        seen = seen * random.uniform(0.72, 1.05)
    if happens(random, 0.65):
        distance = np.hypot(ACROSS - random.random(), DOWN - random.uniform(0.4, 1.2)) + 0.15 * clouds(random, 4)
        far = ramp(distance, random.uniform(0, 0.6), 1.1)
        water = floats((DEEP_WATER * 0.7 if is_deep else seen.mean((0, 1)) * [0.65, 0.95, 1.2]) * random.uniform(0.5, 1.2))
        seen, ideal = blend(seen, water, far), blend(ideal, floats(luma(water) * CLEAR_WATER), far)
    _, green, blue = seen.mean((0, 1))
    kept = GREEN_WATER_KEPT + (BLUE_WATER_KEPT - GREEN_WATER_KEPT) * ramp(float(blue / green), *GREEN_TO_BLUE)
    ideal = floats(ideal + (seen - luma(seen)[..., None]) * kept)

    # A camera lifts its shadows evenly, so where water has left no red, they have the most of it.
    seen = floats(np.maximum(seen, RED_FLOOR.draw(random) * ramp(seen[..., 1:2], random.uniform(0.3, 1), 0)))
    contrast = min(float(luma(seen).std() / (luma(ideal).std() + 1e-3)), 1)
    return Shot(seen, ideal, untinted=floats(luma(seen).mean() + (ideal - luma(ideal).mean()) * contrast), dullness=1)
