"""The faults that Fix Color Cast mends. Each gives a picture with the fault, and what that should become."""
import numpy as np

from common import casts
from common.camera import Camera
from common.pictures import (
    ACROSS, DISPLAY_GAMMA, DOWN, SIDE, Array, Random, Span, beyond, blend, blob, brightest, clouds, darkest, floats, happens, luma, power,
    ramp, saturated)

NONE, SLIGHT, STRONG, GEL, FADED, WATER, DEEP_WATER = range(7)
CHANCES = (0.07, 0.14, 0.48, 0.07, 0.07, 0.11, 0.06)

# A wrong camera setting turns daylight as blue as it leaves lamplight amber, so some strong lights are turned round.
STRONG_LIGHT, REVERSED_CHANCE, GEL_SPREAD = Span(0.3, 1.4), 0.2, 0.42

# A light is changed before a camera's steep curve, or in a converter with none. A sensor mixes neighbouring channels.
CAMERA_CHANCE, CAMERA = 0.45, (Span(1.5, 2.2), Span(0.9, 2), Span(0.003, 0.1))
CROSSTALK, NEIGHBOURS = Span(0, 0.28), floats([[0, 2, 0.3], [0.7, 0, 0.7], [0.3, 1, 0]])

# A ramp of the range of a light's logarithms.
FINISHED_CASTS = 0.6, 1.5

BURNT_CHANCE, BURNING = 0.15, Span(1, 1.3)
LAMP_CHANCE, LAMP_SIZE, LAMP_GAIN = 0.15, Span(0.04, 0.2), 6
GREY_PRINT_CHANCE, PRINT_LIGHT_CHANCE = 0.15, 0.5

# Water is strongly coloured, or murky. A dive with none of its blue left looks false; the ramp is of blue over green.
WATER_COLOUR, GREEN_WATER_KEPT, BLUE_WATER_KEPT, GREEN_TO_BLUE = Span(0.8, 1.7), 0.05, 0.35, (0.85, 1.2)
MURKY_CHANCE, MURKY_LIGHT = 0.4, Span(0.7, 1)
OPEN_WATER_CHANCE, OPEN_WATER, SHORE_RAGGEDNESS, OPEN_WATER_LIGHT = 0.55, Span(0.2, 0.7), 0.15, Span(0.6, 1.2)
DEEPER, CLEAR_WATER = floats([0.7, 0.95, 1.2]), floats([0.55, 1.12, 1.45])

# Deep, clear water leaves almost no red, and turns to dark blue in the distance.
DEEP_LIGHT, DEEP_RED_LOST, DEEP_KEPT = (Span(0, 0.6), Span(0.6, 1), Span(0.7, 1.15)), Span(0.05, 0.3), 0.5
FAR_WATER, FAR_CLEARED, FAR_LIGHT, FAR_SHARE = floats([0, 0.5, 1]), floats([0.2, 0.55, 0.95]), Span(0.25, 0.8), Span(0.3, 0.9)
RED_FLOOR_CHANCE, RED_FLOOR, RED_FLOOR_BELOW = 0.6, Span(0.02, 0.14), Span(0.3, 1)

# A print or a dive is restored to a full range, short of this share of its cells, and gets more colour.
BLACK_SET, MOST_BLACK, LEAST_WHITE, END_SHARE, RESTORED_COLOUR = 0.85, 0.5, 0.75, 0.01, 1.17


def spoil(random: Random, picture: Array, finish: float) -> tuple[Array, Array]:
    """A photo seems flat and pale beside its strong cast, so its target is restored by the share `finish`."""
    kind = int(random.choice(len(CHANCES), p=CHANCES))
    if kind >= FADED:
        seen, ideal = {FADED: _aged, WATER: _dived, DEEP_WATER: _dived_deep}[kind](random, picture)
        return seen if kind == FADED else _with_red_floor(random, seen), ideal
    light = _light(random, kind)
    seen = picture if kind == NONE else _lit(random, picture, light)
    finish *= 0 if kind == NONE else float(ramp(float(np.ptp(np.log(light))), *FINISHED_CASTS))
    gain = np.full((SIDE, SIDE, 1), BURNING.draw(random) if happens(random, BURNT_CHANCE) else 1, np.float32)
    if happens(random, LAMP_CHANCE):
        gain += LAMP_GAIN * blob(random, random.random(), random.random() / 2, LAMP_SIZE.draw(random), LAMP_SIZE.draw(random))[..., None]
    return seen * gain, (picture + finish * (_restored(picture) - picture)) * gain


def _light(random: Random, kind: int) -> Array:
    """A gel has any hue."""
    if kind == GEL:
        gains = floats(np.exp(random.normal(0, GEL_SPREAD, 3)))
    else:
        gains = casts.light_colour(random, STRONG_LIGHT if kind == STRONG else casts.SLIGHT)
        gains = 1 / gains if gains[0] > gains[2] and happens(random, REVERSED_CHANCE) else gains
    return floats(gains / luma(gains))


def _lit(random: Random, picture: Array, gains: Array) -> Array:
    leaks = random.random((3, 3)) * CROSSTALK.draw(random) * NEIGHBOURS
    sensor = leaks + np.diag(1 - leaks.sum(1))
    change = floats(np.linalg.inv(sensor) @ np.diag(gains) @ sensor).T
    if happens(random, CAMERA_CHANCE):
        camera = Camera.draw(random, *CAMERA)
        return camera.develop((camera.light(picture).reshape(-1, 3) @ change).reshape(picture.shape))
    return power((power(picture, DISPLAY_GAMMA).reshape(-1, 3) @ change).clip(0, 1).reshape(picture.shape), 1 / DISPLAY_GAMMA)


def _aged(random: Random, picture: Array) -> tuple[Array, Array]:
    if happens(random, GREY_PRINT_CHANCE):
        picture = saturated(picture, 0)
    is_lit = happens(random, PRINT_LIGHT_CHANCE)
    return casts.faded(random, _lit(random, picture, _light(random, GEL)) if is_lit else picture), _restored(picture)


def _dived(random: Random, picture: Array) -> tuple[Array, Array]:
    """Open water is not a cast, and stays blue."""
    seen, ideal = casts.under_water(random, picture), _restored(picture)
    if happens(random, MURKY_CHANCE):
        seen = casts.hazy(random, floats(picture + (seen - picture) * random.random())) * MURKY_LIGHT.draw(random)
    else:
        seen = saturated(seen, WATER_COLOUR.draw(random))
    if happens(random, OPEN_WATER_CHANCE):
        far = ramp(DOWN + SHORE_RAGGEDNESS * clouds(random, 4), OPEN_WATER.draw(random), 0)
        water = floats(seen.mean((0, 1)) * OPEN_WATER_LIGHT.draw(random) * DEEPER)
        seen, ideal = blend(seen, water, far), blend(ideal, floats(luma(water) * CLEAR_WATER), far)
    _, green, blue = seen.mean((0, 1))
    kept = GREEN_WATER_KEPT + (BLUE_WATER_KEPT - GREEN_WATER_KEPT) * ramp(float(blue / green), *GREEN_TO_BLUE)
    return seen, floats(ideal + (seen - luma(seen)[..., None]) * kept)


def _dived_deep(random: Random, picture: Array) -> tuple[Array, Array]:
    seen = picture * floats([channel.draw(random) for channel in DEEP_LIGHT]) - floats([DEEP_RED_LOST.draw(random), 0, 0])
    seen, ideal = floats(seen.clip(0, 1)), _restored(picture)
    distance = np.hypot(ACROSS - random.random(), DOWN - random.uniform(0.4, 1)) + SHORE_RAGGEDNESS * clouds(random, 4)
    far, light = FAR_SHARE.draw(random) * ramp(distance, 0, 1), FAR_LIGHT.draw(random)
    return blend(seen, light * FAR_WATER, far), blend(floats(ideal + (seen - luma(seen)[..., None]) * DEEP_KEPT), light * FAR_CLEARED, far)


def _with_red_floor(random: Random, dive: Array) -> Array:
    """A camera lifts its shadows evenly, so where water has left no red, they have the most of it."""
    floor = RED_FLOOR.draw(random) * happens(random, RED_FLOOR_CHANCE) * ramp(dive[..., 1], RED_FLOOR_BELOW.draw(random), 0)
    return floats(np.maximum(dive, floor[..., None]))


def _restored(picture: Array) -> Array:
    sample = picture[::3, ::3]
    black = BLACK_SET * min(beyond(darkest(sample), END_SHARE), MOST_BLACK)
    white = max(beyond(brightest(sample), -END_SHARE), LEAST_WHITE)
    return saturated(floats((picture - black) / (white - black)), RESTORED_COLOUR)
