"""A picture's tones among their neighbours. ToneMap.cs in the core, and what it uses, compute the same."""
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from common.pictures import SIDE, Array, brightest, floats, luma

Indices = NDArray[np.intp]
KNOTS, NODES = 16, 17

# The knots are evenly spaced in the picture as it would be with this much of its exposure mended, and this gain more.
MENDED_SHARE, SHADOW_BIAS, MOST_GAIN = 0.7, 1.4, 16

# It keeps the scale of stops finite.
SOFTNESS = 1 / 64
_EVEN = np.linspace(0, 1, KNOTS)
KNOT_STOPS = floats(np.log2((_EVEN + SOFTNESS) / (1 - _EVEN + SOFTNESS)))

# Relief's neighbourhood is a near and a far bell, in cells. Tones further apart than a few TONE_SIGMA stops do not affect each other.
NEAR_SIGMA, FAR_SIGMA, FAR_HEIGHT, TONE_SIGMA = 2.5, 8, 0.25, 1.05

_DISTANCES = np.linspace(0, SIDE, NODES)[:, None] - (np.arange(SIDE) + 0.5)
REACH = floats(np.exp(-0.5 * (_DISTANCES / NEAR_SIGMA) ** 2) + FAR_HEIGHT * np.exp(-0.5 * (_DISTANCES / FAR_SIGMA) ** 2))
_ABOVE = KNOT_STOPS - KNOT_STOPS[:, None]
STANDS_OUT = floats(_ABOVE * np.exp(-0.5 * (_ABOVE / TONE_SIGMA) ** 2))
LEAST_WEIGHT = 1e-12

# Smoothing: over cells, and over knots. A tone that is rarer than this share stays, unless it is this many deviations darker than the rest.
SMOOTHING, LIKENESS, RARE_SHARE, SPECK_DEVIATIONS = floats([0.4, 0.8, 1, 0.8, 0.4]), 1.8, 0.1, 1.5
_CELLS, _KNOTS = np.arange(SIDE), floats(np.arange(KNOTS))
NEAR = floats(np.append(SMOOTHING[2:], np.zeros(SIDE))[np.abs(_CELLS - _CELLS[:, None])])
ALIKE = floats(np.exp(-0.5 * ((_KNOTS - _KNOTS[:, None]) / LIKENESS) ** 2))
_FROM_NODES = floats(np.maximum(1 - np.abs((_CELLS[:, None] + 0.5) / SIDE * (NODES - 1) - np.arange(NODES)), 0))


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
    """For some cells: where each is on the scale, and then its relief and its smoothed tone at the knots below and above."""

    greys: Array
    position: Array
    relief: Array
    smoothed: Array


def locate(thumbnail: Array, weight: Array, key: float, rows: Indices, columns: Indices) -> Places:
    scale = ToneScale(key)
    positions = scale.position(thumbnail)
    counts = _counted(positions.ravel(), weight.ravel()).reshape(SIDE, -1)
    nearby = REACH @ (REACH @ counts).reshape(NODES, SIDE, KNOTS)
    grid = (nearby @ STANDS_OUT / (nearby.sum(2, keepdims=True) + LEAST_WEIGHT)).reshape(NODES, -1)
    relief = (_FROM_NODES[columns] @ (_FROM_NODES[rows] @ grid).reshape(-1, NODES, KNOTS)).reshape(-1, KNOTS)
    smoothed = _smoothed((NEAR[columns] @ (NEAR[rows] @ counts).reshape(-1, SIDE, KNOTS)).reshape(-1, KNOTS))
    position = positions[rows][:, columns].ravel()
    around = np.arange(len(position)), position.astype(np.intp) + [[0], [1]]

    # A second pass takes out the texture that the first leaves.
    once = smoothed[around]
    below = np.minimum(once.astype(np.intp), KNOTS - 2)
    lower, upper = smoothed[around[0], below], smoothed[around[0], below + 1]
    return Places(scale.greys(), position, relief[around], floats(lower + (upper - lower) * (once - below)))


def _counted(position: Array, weight: Array) -> Array:
    cell, knot = np.arange(len(position)), position.astype(np.intp)
    counts = np.zeros((len(position), KNOTS), np.float32)
    counts[cell, knot + 1] = (position - knot) * weight
    counts[cell, knot] = weight - counts[cell, knot + 1]
    return counts


def _smoothed(counts: Array) -> Array:
    shares = counts / (counts.sum(1, keepdims=True) + LEAST_WEIGHT)
    mean = shares @ _KNOTS
    darkest = mean - SPECK_DEVIATIONS * np.sqrt(np.maximum(shares @ _KNOTS ** 2 - mean * mean, 0))
    return floats(((shares * _KNOTS) @ ALIKE + RARE_SHARE * np.maximum(_KNOTS, darkest[:, None])) / (shares @ ALIKE + RARE_SHARE))
