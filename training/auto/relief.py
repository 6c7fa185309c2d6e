"""How far each tone stands out from similar tones nearby. ToneScale.cs and Relief.cs in the core compute the same."""
from typing import NamedTuple

import numpy as np

from common.features import THUMBNAIL
from common.pictures import Array, brightest, floats, luma

KNOTS, NODES = 16, 17

# The knots are evenly spaced in the picture as it would be with this much of its exposure mended, and this gain more.
MENDED_SHARE = 0.7
SHADOW_BIAS = 1.4
MOST_GAIN = 16

# It keeps the scale of stops finite.
SOFTNESS = 1 / 64
_EVEN = np.linspace(0, 1, KNOTS)
KNOT_STOPS = floats(np.log2((_EVEN + SOFTNESS) / (1 - _EVEN + SOFTNESS)))

# The neighbourhood is a near and a far bell, in cells. Tones further apart than a few TONE_SIGMA stops do not affect each other.
NEAR_SIGMA = 2.5
FAR_SIGMA = 8
FAR_HEIGHT = 0.25
TONE_SIGMA = 1.05

_DISTANCES = np.linspace(0, THUMBNAIL, NODES)[:, None] - (np.arange(THUMBNAIL) + 0.5)
REACH = floats(np.exp(-0.5 * (_DISTANCES / NEAR_SIGMA) ** 2) + FAR_HEIGHT * np.exp(-0.5 * (_DISTANCES / FAR_SIGMA) ** 2))
_ABOVE = KNOT_STOPS - KNOT_STOPS[:, None]
STANDS_OUT = floats(_ABOVE * np.exp(-0.5 * (_ABOVE / TONE_SIGMA) ** 2))
LEAST_WEIGHT = 1e-12


class ToneScale:
    """Knots from black to white, closest together where the picture has its tones."""

    def __init__(self, key: float) -> None:
        self.gain = min(SHADOW_BIAS * ((1 - key + SOFTNESS) / (key + SOFTNESS)) ** MENDED_SHARE, MOST_GAIN)

    def greys(self) -> Array:
        return floats(_EVEN / (self.gain - (self.gain - 1) * _EVEN))

    def position(self, colours: Array) -> Array:
        """Halfway from luma to the brightest channel, so that a deep red or blue does not pass for shadow."""
        tones = (luma(colours) + brightest(colours)) / 2
        return floats(((KNOTS - 1) * self.gain * tones / (1 + (self.gain - 1) * tones)).clip(0, KNOTS - 1.001))


class Places(NamedTuple):
    """For some pixels: where each is on the scale, and the relief there at the knots below and above."""

    greys: Array
    position: Array
    below: Array
    above: Array


def locate(thumbnail: Array, weight: Array, key: float, colours: Array, down: Array, across: Array) -> Places:
    """The colours are in rows and columns, which lie at these shares of the picture's height and width."""
    scale = ToneScale(key)
    grid = _grid(scale, thumbnail, weight)
    rows = (_between_nodes(down) @ grid.reshape(NODES, -1)).reshape(len(down), NODES, KNOTS)
    reliefs = (_between_nodes(across) @ rows).reshape(-1, KNOTS)
    position = scale.position(colours).ravel()
    pixel, knot = np.arange(len(position)), position.astype(np.intp)
    return Places(scale.greys(), position, reliefs[pixel, knot], reliefs[pixel, knot + 1])


def _grid(scale: ToneScale, thumbnail: Array, weight: Array) -> Array:
    position = scale.position(thumbnail).ravel()
    cell, knot = np.arange(len(position)), position.astype(np.intp)
    counts = np.zeros((len(position), KNOTS), np.float32)
    counts[cell, knot + 1] = (position - knot) * weight.ravel()
    counts[cell, knot] = weight.ravel() - counts[cell, knot + 1]
    nearby = REACH @ (REACH @ counts.reshape(THUMBNAIL, -1)).reshape(NODES, THUMBNAIL, KNOTS)
    return floats(nearby @ STANDS_OUT / (nearby.sum(2, keepdims=True) + LEAST_WEIGHT))


def _between_nodes(shares: Array) -> Array:
    return floats(np.maximum(1 - np.abs(shares[:, None] * (NODES - 1) - np.arange(NODES)), 0))
