"""Faults of exposure. Each takes a finished photo and returns what the camera would have made of it. Means and blacks are in levels."""
import numpy as np

from common.camera import Camera
from common.pictures import (
    DISPLAY_GAMMA, DOWN, LEVEL, SIDE, Array, Random, Span, blob, floats, happens, is_grey, luma, mean_luma, power, ramp, resize, saturated)

# Some pictures were simply multiplied, as an editor does it.
SCALED_CHANCE = 0.25

# Raw converters keep hue and saturation better than a curve on each channel does.
TRUE_COLOUR = Span(0.2, 1)


def _truer_colour(random: Random, dark: Array, picture: Array) -> Array:
    true = (picture + LEVEL) * (luma(dark) / (luma(picture) + LEVEL))[..., None]
    return floats(dark + (true - dark) * TRUE_COLOUR.draw(random))


def _tinted(random: Random, picture: Array, mean: tuple[float, ...] | float, spread: tuple[float, ...] | float) -> Array:
    """A number for each channel, which leaves a grey picture grey."""
    values = floats(random.normal(mean, spread, 3))
    return floats(np.full(3, values[1])) if is_grey(picture) else values


# A snapshot: the mean and spread of its error in stops, its harder light, its weaker colour without and with flare, and that flare.
SLIGHT_STOPS = -0.55
SLIGHT_SPREAD = 0.6
SNAPSHOT_RANGE = 1.5
CURVED_CHANCE = 0.45
PALE_CHANCE, PALE_COLOUR = {False: 0.2, True: 0.55}, Span(0.62, 1)
FLARE_CHANCE = 0.5
USUAL_FLARE = 0.055
MOST_FLARE = 0.3
FLARE_LEVEL = Span(0.4, 0.9)
FLARE_TINT = 0.04

# Stray light adds to the scene's own, so it lifts the blacks far more than the rest.
STRAY_CHANCE, STRAY_LIGHT = 0.45, Span(0.002, 0.03)


def snapshot(random: Random, picture: Array) -> Array:
    stops = random.normal(SLIGHT_STOPS, SLIGHT_SPREAD)
    if happens(random, CURVED_CHANCE):
        camera = Camera.draw(random)
        seen = camera.develop(camera.scene_light(random, picture, SNAPSHOT_RANGE) * 2 ** stops)
    else:
        seen = floats(picture * 2 ** (min(stops, 0) / DISPLAY_GAMMA))
    has_flare = happens(random, FLARE_CHANCE)
    if happens(random, PALE_CHANCE[has_flare]) and not is_grey(picture):
        seen = saturated(seen, PALE_COLOUR.draw(random))
    if has_flare and happens(random, STRAY_CHANCE):
        stray = STRAY_LIGHT.draw_log(random) * _tinted(random, picture, 1, FLARE_TINT)
        seen = power(floats(power(seen, DISPLAY_GAMMA) * (1 - stray) + stray), 1 / DISPLAY_GAMMA)
    elif has_flare:
        flare = min(random.exponential(USUAL_FLARE), MOST_FLARE)
        seen = seen * (1 - flare) + flare * FLARE_LEVEL.draw(random) * _tinted(random, picture, 1, FLARE_TINT)
    return seen


DARK_MEAN = Span(2.5, 36)
DARK_SCALED_MEAN = Span(5, 36)
DARK_RANGE = 2
DARK_TINT = 0.08
DIM_ROOM_LIGHT = (0, 0.02, -0.09)
DARK_CAMERA = Span(1.3, 2.1), Span(1, 3), Span(0.02, 0.25)

# Cameras exaggerate colour below about this level, and crush the last few.
EXAGGERATION = Span(0, 3)
EXAGGERATED_BELOW = 11
CRUSHED = Span(0, 6)

# White balance multiplies the black level's error, mostly leaving red and blue under green.
BLACK_ERROR_CHANCE = 0.8
BLACK_ERROR = (-0.8, 0.25, -1.4)
BLACK_ERROR_SPREAD = (0.7, 0.2, 0.7)


def very_dark(random: Random, picture: Array) -> Array:
    if happens(random, SCALED_CHANCE):
        return floats(picture * (DARK_SCALED_MEAN.draw_log(random) * LEVEL / mean_luma(picture)))
    return dark_in_camera(random, picture)


def dark_in_camera(random: Random, picture: Array) -> Array:
    camera, mean = Camera.draw(random, *DARK_CAMERA), DARK_MEAN.draw_log(random) * LEVEL
    light = camera.scene_light(random, picture, DARK_RANGE) * np.exp(_tinted(random, picture, DIM_ROOM_LIGHT, DARK_TINT))
    dark = _truer_colour(random, camera.expose_to(light, mean), picture)
    dark = np.maximum(saturated(dark, 1 + EXAGGERATION.draw(random) / (1 + (luma(dark)[..., None] / (EXAGGERATED_BELOW * LEVEL)) ** 2)), 0)
    dark = dark * dark / (dark + min(CRUSHED.draw(random) * LEVEL, 0.4 * mean) + 1e-6)
    if happens(random, BLACK_ERROR_CHANCE):
        dark = dark + _tinted(random, picture, BLACK_ERROR, BLACK_ERROR_SPREAD) * LEVEL
    return dark


UNDER_MEAN = Span(15, 78)
UNDER_AT_MOST = 0.7
UNDER_RANGE = 6
UNDER_BLACK = Span(0, 3)
MILKY_CHANCE = 0.1
MILKY_BLACK = Span(0, 28)
BLACK_TINT = 0.7


def under_exposed(random: Random, picture: Array) -> Array:
    camera, mean = Camera.draw(random), min(UNDER_MEAN.draw(random) * LEVEL, UNDER_AT_MOST * mean_luma(picture))
    if happens(random, SCALED_CHANCE):
        return floats(picture * (mean / mean_luma(picture)))
    black = _tinted(random, picture, (MILKY_BLACK if happens(random, MILKY_CHANCE) else UNDER_BLACK).draw(random), BLACK_TINT) * LEVEL
    dark = _truer_colour(random, camera.expose_to(camera.scene_light(random, picture, UNDER_RANGE), mean), picture)
    return floats(black + (1 - black) * dark)


LIGHTS_MEAN = Span(14, 60)
LIGHTS_RANGE = 12
LIGHTS_FLARE = Span(0, 6)


def exposed_for_lights(random: Random, picture: Array) -> Array:
    """For a sky or a window, which leaves the rest all but black. Unlike in a dim room, its colour is true."""
    camera = Camera.draw(random)
    dark = camera.expose_to(camera.scene_light(random, picture, LIGHTS_RANGE), LIGHTS_MEAN.draw(random) * LEVEL)
    return LIGHTS_FLARE.draw(random) * LEVEL + _truer_colour(random, dark, picture)


PUSHED_GAMMA, PUSHED_STOPS = Span(1, 1.8), Span(1.1, 3.4)
CLIPPED_CHANCE, CLIPPING = 0.4, Span(1, 1.06)


def pushed(random: Random, picture: Array) -> Array:
    """By an editor's exposure slider, which never quite clips, though a later edit may."""
    camera = Camera(PUSHED_GAMMA.draw(random), 1, 1.002)
    light = camera.develop(camera.light(picture) * 2 ** (camera.gamma * PUSHED_STOPS.draw_log(random)))
    return floats(np.minimum(light * CLIPPING.draw(random), 1)) if happens(random, CLIPPED_CHANCE) else light


OVER_RISE = Span(35, 100)
OVER_RANGE = 5
OVER_FLARE = Span(0, 0.15)
BLEACHED_CHANCE, BLEACHED_MEAN = 0.28, Span(0.82, 0.95)


def over_exposed(random: Random, picture: Array) -> Array:
    camera, mean, flare = Camera.draw(random), mean_luma(picture), OVER_FLARE.draw(random)
    wanted = min(mean + OVER_RISE.draw(random) * LEVEL, (mean + 3) / 4)
    if happens(random, BLEACHED_CHANCE):
        wanted = max(wanted, BLEACHED_MEAN.draw(random))
    return flare + (1 - flare) * camera.expose_to(camera.scene_light(random, picture, OVER_RANGE), (wanted - flare) / (1 - flare))


# The shade is mostly the lower, darker part of the picture; otherwise a shape that rises from the bottom.
SHADE_BY_TONE_CHANCE = 0.8
SHADE_SHARE = Span(0.3, 0.8)
SHADE_SINKS = Span(0, 0.5)
SHADE_STOPS = Span(1.5, 3.2)
SKY_STOPS = Span(-0.15, 0.9)
SHADE_WIDTH = Span(0.8, 3)
SHADE_HEIGHT = Span(0.4, 0.7)
GLARE_CHANCE = 0.3
GLARE = Span(0, 0.1)


def backlit(random: Random, picture: Array) -> Array:
    camera = Camera.draw(random)
    if happens(random, SHADE_BY_TONE_CHANCE):
        tones = resize(resize(luma(picture), 40), SIDE) - SHADE_SINKS.draw(random) * DOWN
        split = float(np.quantile(tones[::4, ::4], SHADE_SHARE.draw(random)))
        shade = ramp(tones, split + 0.06, split - 0.06)
    else:
        shade = blob(random, random.random(), 1, SHADE_WIDTH.draw(random), SHADE_HEIGHT.draw(random))
    stops = SKY_STOPS.draw(random) - shade * camera.gamma * SHADE_STOPS.draw(random)
    return with_glare(random, camera.develop(camera.light(picture) * np.exp2(stops)[..., None]))


def with_glare(random: Random, picture: Array) -> Array:
    return floats(picture + (1 - picture) * GLARE.draw(random)) if happens(random, GLARE_CHANCE) else picture
