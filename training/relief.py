"""How far each tone stands out from similar tones nearby. ToneScale.cs and Relief.cs in the core compute the same."""
from typing import NamedTuple

import numpy as np

from features import THUMBNAIL
from pictures import Array, brightest, floats, luma

KNOTS, NODES = 16, 17

# They keep the scale of stops finite. A dark picture needs it to reach further down.
SOFTNESS = 1 / 64
LEAST_FOOT = 1 / 1024
FOOT_PER_KEY = 1 / 12

# The neighbourhood is a near and a far bell, in cells. Tones further apart than a few TONE_SIGMA stops do not affect each other.
NEAR_SIGMA = 2.5
FAR_SIGMA = 8
FAR_HEIGHT = 0.25
TONE_SIGMA = 1.05

_DISTANCES = np.linspace(0, THUMBNAIL, NODES)[:, None] - (np.arange(THUMBNAIL) + 0.5)
REACH = floats(np.exp(-0.5 * (_DISTANCES / NEAR_SIGMA) ** 2) + FAR_HEIGHT * np.exp(-0.5 * (_DISTANCES / FAR_SIGMA) ** 2))
LEAST_WEIGHT = 1e-12


class ToneScale:
    """Knots at even steps in stops, from black to white."""

    def __init__(self, key: float) -> None:
        self.foot = min(max(key * FOOT_PER_KEY, LEAST_FOOT), SOFTNESS)
        self.first = float(np.log2(self.foot / (1 + SOFTNESS)))
        self.spacing = (float(np.log2((1 + self.foot) / SOFTNESS)) - self.first) / (KNOTS - 1)

    def greys(self) -> Array:
        odds = np.exp2(self.first + self.spacing * np.arange(KNOTS))
        return floats(((odds * (1 + SOFTNESS) - self.foot) / (1 + odds)).clip(0, 1))

    def position(self, colours: Array) -> Array:
        """Halfway from luma to the brightest channel, so that a deep red or blue does not pass for shadow."""
        lightness = np.minimum((luma(colours) + brightest(colours)) / 2, 1)
        stops = np.log2((lightness + self.foot) / (1 + SOFTNESS - lightness))
        return floats(((stops - self.first) / self.spacing).clip(0, KNOTS - 1.001))


class Places(NamedTuple):
    """For some pixels: where each is on the scale, and the relief there at the knots below and above."""

    greys: Array
    spacing: Array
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
    return Places(scale.greys(), floats([scale.spacing]), position, reliefs[pixel, knot], reliefs[pixel, knot + 1])


def _grid(scale: ToneScale, thumbnail: Array, weight: Array) -> Array:
    position = scale.position(thumbnail).ravel()
    cell, knot = np.arange(len(position)), position.astype(np.intp)
    counts = np.zeros((len(position), KNOTS), np.float32)
    counts[cell, knot + 1] = (position - knot) * weight.ravel()
    counts[cell, knot] = weight.ravel() - counts[cell, knot + 1]
    nearby = REACH @ (REACH @ counts.reshape(THUMBNAIL, -1)).reshape(NODES, THUMBNAIL, KNOTS)
    above = (np.arange(KNOTS) - np.arange(KNOTS)[:, None]) * scale.spacing
    return floats(nearby @ floats(above * np.exp(-0.5 * (above / TONE_SIGMA) ** 2)) / (nearby.sum(2, keepdims=True) + LEAST_WEIGHT))


def _between_nodes(shares: Array) -> Array:
    return floats(np.maximum(1 - np.abs(shares[:, None] * (NODES - 1) - np.arange(NODES)), 0))
