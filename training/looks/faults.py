"""Faults of exposure: what the camera would have made of a finished photo. Means and blacks are in levels."""
import numpy as np

from common.pictures import (
    DISPLAY_GAMMA, DOWN, LEVEL, SIDE, Array, Random, Span, blend, blob, clouds, darkest, floats, happens, is_grey, luma, mean_luma, power,
    ramp, resize, saturated)
from looks.camera import Camera
from looks.shot import Shot

# Some pictures were simply multiplied, as an editor does it.
SCALED_CHANCE = 0.25

# Raw converters keep hue better than a curve on each channel does. A camera's toe strengthens the colour of shadows.
TRUE_COLOUR, TOE_COLOUR = Span(0.2, 1), Span(1, 1.25)


def none(_: Random, shot: Shot) -> Shot:
    return shot


# A snapshot: the mean and spread of its error in stops, its harder light, its weaker colour, and its flare.
SLIGHT_STOPS, SNAPSHOT_RANGE, CURVED_CHANCE, SNAPSHOT_DULLNESS = (-0.55, 0.6), 1.5, 0.45, 0.7
PALE_CHANCE, PALE_COLOUR = 0.42, Span(0.55, 1)
FLARE_CHANCE, USUAL_FLARE, MOST_FLARE, FLARE_LEVEL, FLARE_TINT = 0.28, 0.055, 0.3, Span(0.4, 0.9), 0.04

# Stray light adds to the scene's own, so it lifts the blacks far more than the rest.
STRAY_CHANCE, STRAY_LIGHT = 0.25, Span(0.002, 0.03)


def snapshot(random: Random, shot: Shot) -> Shot:
    stops, veil, tint = random.normal(*SLIGHT_STOPS), random.random(), _each_channel(random, shot, 1, FLARE_TINT)
    if happens(random, CURVED_CHANCE):
        camera = Camera.draw(random)
        seen = camera.develop(camera.scene_light(random, shot.seen, SNAPSHOT_RANGE) * 2 ** stops)
    else:
        seen = floats(shot.seen * 2 ** (min(stops, 0) / DISPLAY_GAMMA))
    if happens(random, PALE_CHANCE) and not is_grey(shot.seen):
        seen = saturated(seen, PALE_COLOUR.draw(random))
    if veil < STRAY_CHANCE:
        stray = STRAY_LIGHT.draw_log(random) * tint
        seen = power(floats(power(seen, DISPLAY_GAMMA) * (1 - stray) + stray), 1 / DISPLAY_GAMMA)
    elif veil < STRAY_CHANCE + FLARE_CHANCE:
        seen = blend(seen, FLARE_LEVEL.draw(random) * tint, floats(min(random.exponential(USUAL_FLARE), MOST_FLARE)))
    return shot._replace(seen=seen, dullness=SNAPSHOT_DULLNESS)


def perhaps_snapshot(random: Random, shot: Shot) -> Shot:
    return snapshot(random, shot) if happens(random, 0.5) else shot


DARK_MEAN, DARK_RANGE, DARK_CAMERA = Span(2.5, 36), 2, (Span(1.3, 2.1), Span(1, 3), Span(0.02, 0.25))
DIM_ROOM_LIGHT, DARK_TINT = (-0.01, 0.03, -0.17), 0.09

# Cameras exaggerate and tint the colour of the lowest levels, and crush the last few.
EXAGGERATION, EXAGGERATED_BELOW, CRUSHED = Span(0, 2), 11, Span(0, 6)
SHADOW_TINT, SHADOW_TINT_SPREAD, TINTED_BELOW = (0.08, 0, -0.2), 0.13, Span(20, 80)

# White balance multiplies the black level's error, mostly leaving red and blue under green.
BLACK_ERROR, BLACK_ERROR_SPREAD = (-0.8, 0.25, -1.4), (0.7, 0.2, 0.7)

# A picture whose mean is only this many levels is largely noise, and keeps some of its darkness.
FEW_LEVELS, FEW_LEVELS_KEPT = (8, 2), 0.4


def very_dark(random: Random, shot: Shot) -> Shot:
    camera, mean = Camera.draw(random, *DARK_CAMERA), DARK_MEAN.draw_log(random) * LEVEL
    if happens(random, SCALED_CHANCE):
        dark = _scaled(random, shot.seen, max(mean, DARK_MEAN.draw_log(random) * LEVEL))
    else:
        light = camera.scene_light(random, shot.seen, DARK_RANGE) * np.exp(_each_channel(random, shot, DIM_ROOM_LIGHT, DARK_TINT))
        dark = _in_its_colours(random, camera.expose_to(light, mean), shot.seen)
        levels = luma(dark)[..., None] / LEVEL
        tint = _each_channel(random, shot, SHADOW_TINT, SHADOW_TINT_SPREAD) * happens(random, 0.6)
        dark = np.maximum(saturated(dark, 1 + EXAGGERATION.draw(random) / (1 + (levels / EXAGGERATED_BELOW) ** 2)), 0)
        dark = dark * (1 + tint / (1 + (levels / TINTED_BELOW.draw(random)) ** 2))
        dark = dark * dark / (dark + min(CRUSHED.draw(random) * LEVEL, 0.4 * mean) + 1e-6)
        dark = dark + _each_channel(random, shot, BLACK_ERROR, BLACK_ERROR_SPREAD) * LEVEL * happens(random, 0.8)
    return shot._replace(seen=dark, ideal=blend(shot.ideal, dark, FEW_LEVELS_KEPT * ramp(mean_luma(dark) / LEVEL, *FEW_LEVELS)))


SCALED_MEAN = Span(7, 55)


def scaled_down(random: Random, shot: Shot) -> Shot:
    """With no tint of its own: skin and warm things are no more a cast in a dark photo than in a light one."""
    return shot._replace(seen=_scaled(random, shot.seen, SCALED_MEAN.draw_log(random) * LEVEL))


UNDER_MEAN, UNDER_AT_MOST, UNDER_RANGE = Span(15, 78), 0.7, 6
UNDER_BLACK, MILKY_CHANCE, MILKY_BLACK, BLACK_TINT = Span(0, 3), 0.1, Span(0, 28), 0.7


def under_exposed(random: Random, shot: Shot) -> Shot:
    camera, mean = Camera.draw(random), min(UNDER_MEAN.draw(random) * LEVEL, UNDER_AT_MOST * mean_luma(shot.seen))
    if happens(random, SCALED_CHANCE):
        return shot._replace(seen=_scaled(random, shot.seen, mean))
    black = _each_channel(random, shot, (MILKY_BLACK if happens(random, MILKY_CHANCE) else UNDER_BLACK).draw(random), BLACK_TINT) * LEVEL
    dark = _in_its_colours(random, camera.expose_to(camera.scene_light(random, shot.seen, UNDER_RANGE), mean), shot.seen)
    return shot._replace(seen=floats(black + (1 - black) * dark))


LIGHTS_MEAN, LIGHTS_RANGE, LIGHTS_FLARE = Span(14, 60), 12, Span(0, 6)


def exposed_for_lights(random: Random, shot: Shot) -> Shot:
    """For a sky or a window, which leaves the rest all but black."""
    camera = Camera.draw(random)
    dark = camera.expose_to(camera.scene_light(random, shot.seen, LIGHTS_RANGE), LIGHTS_MEAN.draw(random) * LEVEL)
    return shot._replace(seen=LIGHTS_FLARE.draw(random) * LEVEL + _in_its_colours(random, dark, shot.seen))


DIMMING, DIMMING_RESTORED = Span(0.18, 1), 0.8


def dimmed(random: Random, shot: Shot) -> Shot:
    """A picture that is dark on purpose, taken darker still. Its lamps may stay as bright."""
    gain, lamps = DIMMING.draw_log(random), random.random()
    seen, ideal = (floats(shot.seen * each / (1 + (each - 1) * lamps * shot.seen)) for each in (gain, gain ** (1 - DIMMING_RESTORED)))
    return shot._replace(seen=seen, ideal=ideal)


OVER_RISE, OVER_RANGE, OVER_FLARE, BLEACHED_CHANCE, BLEACHED_MEAN = Span(45, 115), 5, Span(0, 0.15), 0.28, Span(0.82, 0.95)
PUSHED_CHANCE, PUSHED_GAMMA, PUSHED_STOPS, CLIPPING = 0.3, Span(1, 1.8), Span(1.1, 3.4), Span(0.92, 1.06)

# It must show, in glaring cells or in its mean: a picture that is merely airy is a matter of taste. The more is burnt, the less is tried.
GLARING, LEAST_GLARING, WASHED_OUT_MEAN, BURNT, HOPELESS, MOST_BURNT = 0.94, Span(0.03, 0.14), 0.75, 0.985, (0.3, 1.2), 0.86
HIGHLIGHTS_HELD, TRIES = 0.3, 4


def over_exposed(random: Random, shot: Shot) -> Shot:
    for _ in range(TRIES):
        seen = (_pushed if happens(random, PUSHED_CHANCE) else _burnt_out)(random, shot.seen)
        sample = seen[::2, ::2]
        burnt = float((darkest(sample) > BURNT).mean())
        if burnt < MOST_BURNT and ((luma(sample) > GLARING).mean() > LEAST_GLARING.draw(random) or luma(sample).mean() > WASHED_OUT_MEAN):
            held = floats(shot.ideal * (1 - HIGHLIGHTS_HELD * luma(shot.ideal)[..., None]))
            return shot._replace(seen=seen, ideal=blend(held, seen, ramp(burnt, *HOPELESS)))
    return shot


# The shade is mostly the lower, darker part of the picture; otherwise a shape that rises from the bottom.
SHADE_BY_TONE_CHANCE, SHADE_SHARE, SHADE_SINKS = 0.8, Span(0.25, 0.8), Span(0, 0.5)
SHADE_STOPS, SKY_STOPS, MOST_SHADE_GAIN, GLARE = Span(1.3, 3.2), Span(-0.15, 1.1), 6, Span(-0.2, 0.1)


def backlit(random: Random, shot: Shot) -> Shot:
    """A figure in its own shadow, or else the land under its sky."""
    camera, shade = Camera.draw(random), shot.figure
    if shade is None and happens(random, SHADE_BY_TONE_CHANCE):
        tones = resize(resize(luma(shot.seen), 40), SIDE) - SHADE_SINKS.draw(random) * DOWN
        split = float(np.quantile(tones[::4, ::4], SHADE_SHARE.draw(random)))
        shade = ramp(tones, split + 0.06, split - 0.06)
    elif shade is None:
        shade = blob(random, random.random(), 1, random.uniform(0.8, 3), random.uniform(0.4, 0.7))
    light, stops = camera.light(shot.seen), SHADE_STOPS.draw(random) + (0.4 if shot.figure is not None else 0)
    dark = _in_its_colours(random, camera.develop(light * 2 ** (-camera.gamma * stops)), shot.seen)
    seen = blend(camera.develop(light * 2 ** SKY_STOPS.draw(random)), dark, shade)
    ideal = np.minimum(shot.ideal, shot.ideal * (MOST_SHADE_GAIN * luma(seen) / (luma(shot.ideal) + 1e-3))[..., None])
    return shot._replace(seen=floats(seen + (1 - seen) * max(GLARE.draw(random), 0)), ideal=ideal)


BEYOND_FLASH, MOST_ROOM_GAIN = Span(0.05, 0.4), 2.2


def by_flash(random: Random, shot: Shot) -> Shot:
    """The figure has all the light it needs, and the room little."""
    assert shot.figure is not None
    left, lit = BEYOND_FLASH.draw_log(random), np.minimum(shot.seen * random.uniform(1, 1.2), 1)
    room = shot.ideal * min(MOST_ROOM_GAIN * left, 0.65)
    return shot._replace(seen=blend(shot.seen * left, lit, shot.figure), ideal=blend(room, np.minimum(shot.ideal, 0.97), shot.figure))


PAGE_LIGHT, PAGE_UNEVENNESS, PAGE_SHADOW, PAGE_FLARE = Span(0.3, 0.85), Span(0.015, 0.08), Span(-0.3, 0.45), Span(0, 0.2)


def photographed(random: Random, shot: Shot) -> Shot:
    light, flare = PAGE_LIGHT.draw(random) * (1 + PAGE_UNEVENNESS.draw(random) * clouds(random, 3)), PAGE_FLARE.draw(random)
    light *= 1 - max(PAGE_SHADOW.draw(random), 0) * ramp(clouds(random, 3), 0.2, random.uniform(0.3, 1.2))
    return shot._replace(seen=floats((flare + (1 - flare) * shot.seen) * light[..., None] * random.uniform(0.99, 1.01, 3)))


def _pushed(random: Random, picture: Array) -> Array:
    """By an editor's exposure slider, which never quite clips, though a later edit may."""
    camera = Camera(PUSHED_GAMMA.draw(random), 1, 1.002)
    light = camera.develop(camera.light(picture) * 2 ** (camera.gamma * PUSHED_STOPS.draw_log(random)))
    return floats(np.minimum(light * max(CLIPPING.draw(random), 1), 1))


def _burnt_out(random: Random, picture: Array) -> Array:
    camera, mean, flare = Camera.draw(random), mean_luma(picture), OVER_FLARE.draw(random)
    wanted = min(mean + OVER_RISE.draw(random) * LEVEL, (mean + 3) / 4)
    if happens(random, BLEACHED_CHANCE):
        wanted = max(wanted, BLEACHED_MEAN.draw(random))
    return flare + (1 - flare) * camera.expose_to(camera.scene_light(random, picture, OVER_RANGE), (wanted - flare) / (1 - flare))


def _scaled(random: Random, picture: Array, mean: float) -> Array:
    """In the stored values, or in linear light, where the straight foot of sRGB deepens the shadows."""
    gain = mean / mean_luma(picture)
    if happens(random, 0.5):
        return floats(picture * gain)
    light = power(floats((picture + 0.055) / 1.055), 2.4) * ((mean + 0.055) / (mean / gain + 0.055)) ** 2.4
    return floats(np.where(light < 0.0031308, 12.92 * light, 1.055 * power(light, 1 / 2.4) - 0.055) * ramp(picture, 0, 0.04))


def _in_its_colours(random: Random, dark: Array, picture: Array) -> Array:
    true = (picture + LEVEL) * (luma(dark) / (luma(picture) + LEVEL))[..., None]
    return np.maximum(saturated(floats(dark + (true - dark) * TRUE_COLOUR.draw(random)), TOE_COLOUR.draw(random)), 0)


def _each_channel(random: Random, shot: Shot, mean: tuple[float, ...] | float, spread: tuple[float, ...] | float) -> Array:
    """A grey picture stays grey."""
    values = floats(random.normal(mean, spread, 3))
    return floats(np.full(3, values[1])) if is_grey(shot.ideal) else values
