"""Faults of colour and of the air: a wrong light, haze, fading and water."""
import numpy as np

from common.camera import Camera
from common.pictures import DISPLAY_GAMMA, DOWN, Array, Random, Span, blend, clouds, floats, happens, is_grey, luma, power, saturated

# Logarithms of the gains in linear light, towards lamplight and towards green.
AMBER, GREEN = floats([0.6, 0, -1]), floats([-0.5, 0.5, -0.5])
SLIGHT = Span(0.04, 0.42)
STRONG = Span(0.4, 1.45)
WARM_CHANCE = 0.6
COOL_SHARE = 0.75
GREEN_SPREAD = 0.04
GREEN_PER_AMBER = 0.12
TUBE_CHANCE = 0.27
TUBE_SPREAD = 0.45

# A sensor sees weaker colours than there are. The matrix that restores them strengthens a cast too, and may empty a channel.
CAST_CAMERA, MATRIX_GAIN = (Span(1.8, 2.3), Span(1, 2.5), Span(0.01, 0.2)), Span(1, 1.6)

# Some casts are put on the finished picture, as an editor's white balance is. They tint highlights as much as mid-tones.
EDITED_CHANCE, UNCLIPPED_CHANCE = 0.4, 0.7


def light_colour(random: Random, strength: Span) -> Array:
    amber = strength.draw(random) * (1 if happens(random, WARM_CHANCE) else -COOL_SHARE)
    green = random.normal(0, GREEN_SPREAD + GREEN_PER_AMBER * abs(amber))
    if happens(random, TUBE_CHANCE):
        amber, green = amber / 2, random.normal(0, TUBE_SPREAD * strength.high)
    gains = np.exp(amber * AMBER + green * GREEN)
    return floats(gains / luma(floats(gains)))


def lit_by(random: Random, picture: Array, gains: Array) -> Array:
    """The cast comes before the camera's curve, so mid-tones are more tinted than highlights."""
    camera, matrix = Camera.draw(random, *CAST_CAMERA), MATRIX_GAIN.draw(random)
    return camera.develop(saturated(saturated(camera.light(picture), 1 / matrix) * gains, matrix))


def tinted_by(random: Random, picture: Array, gains: Array) -> Array:
    if not happens(random, EDITED_CHANCE):
        return lit_by(random, picture, gains)
    gains = gains / gains.max() if happens(random, UNCLIPPED_CHANCE) else gains
    return floats(np.minimum(picture * power(gains, 1 / DISPLAY_GAMMA), 1))


VEIL_LEVEL = Span(0.5, 0.9)
VEIL_TINT = 0.02
VEIL_BLUE = Span(-0.03, 0.13)
THICKNESS = Span(0.15, 0.75)
PATCHINESS = 0.04
DISTANCE = Span(0, 0.45)


def hazy(random: Random, picture: Array) -> Array:
    tint = 1 + random.normal(0, VEIL_TINT, 3) + VEIL_BLUE.draw(random) * floats([-0.7, -0.2, 1])
    veil = floats(VEIL_LEVEL.draw(random) * (np.ones(3) if is_grey(picture) else tint))
    thickness = THICKNESS.draw(random) + PATCHINESS * clouds(random, 3) + DISTANCE.draw(random) * (0.5 - DOWN)
    return blend(picture, veil, thickness.clip(0, 0.92))


FADED_BLACK = Span(0.05, 0.28)
FADED_WHITE = Span(0.7, 0.95)
FADED_TINT = 0.03
FADED_BEND = 0.1
FADED_COLOUR = Span(0.5, 1)
YELLOWING = Span(0, 0.1)


def faded(random: Random, picture: Array) -> Array:
    yellowing = YELLOWING.draw(random) * floats([0.6, 0, -1])
    black, white = (floats(end.draw(random) + random.normal(0, FADED_TINT, 3) + yellowing).clip(0, 1) for end in (FADED_BLACK, FADED_WHITE))
    dyes = power(saturated(picture, FADED_COLOUR.draw(random)), floats(np.exp(random.normal(0, FADED_BEND, 3))))
    return floats(black + (white - black) * dyes)


CLEARNESS = Span(0.35, 0.8)
RED_LEFT = Span(0.2, 0.7)
BLUE_LEFT = Span(0.6, 1)
WATER = (Span(0, 0.3), Span(0.45, 0.85), Span(0.2, 0.85))


def under_water(random: Random, picture: Array) -> Array:
    clearness, water = CLEARNESS.draw(random), floats([channel.draw(random) for channel in WATER])
    return floats(picture * floats([RED_LEFT.draw(random), 1, BLUE_LEFT.draw(random)]) * clearness + (1 - clearness) * water)
