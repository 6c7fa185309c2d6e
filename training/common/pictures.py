"""Small tools for pictures, which are float arrays of rows, columns and sRGB channels from 0 to 1."""
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image

Array = NDArray[np.float32]
Random = np.random.Generator

# Faults are simulated on the thumbnail itself.
SIDE = 64
LEVEL = 1 / 255
DISPLAY_GAMMA = 2.2
LUMA = np.array([0.299, 0.587, 0.114], np.float32)
ACROSS, DOWN = np.meshgrid(*[np.linspace(0, 1, SIDE, dtype=np.float32)] * 2)


class Span(NamedTuple):
    """The range from which a number is drawn."""

    low: float
    high: float

    def draw(self, random: Random) -> float:
        return float(random.uniform(self.low, self.high))

    def draw_log(self, random: Random) -> float:
        return log_uniform(random, self.low, self.high)


def happens(random: Random, chance: float) -> bool:
    return bool(random.random() < chance)


def floats(values: object) -> Array:
    return np.asarray(values, dtype=np.float32)


def from_image(image: Image.Image) -> Array:
    return floats(floats(image) * LEVEL)


def to_image(picture: Array) -> Image.Image:
    return Image.fromarray((picture.clip(0, 1) * 255 + 0.5).astype(np.uint8))


def luma(picture: Array) -> Array:
    return floats(picture.reshape(-1, 3) @ LUMA).reshape(picture.shape[:-1])


def brightest(picture: Array) -> Array:
    return floats(np.maximum(np.maximum(picture[..., 0], picture[..., 1]), picture[..., 2]))


def darkest(picture: Array) -> Array:
    return floats(np.minimum(np.minimum(picture[..., 0], picture[..., 1]), picture[..., 2]))


def power(values: Array, exponent: Array | float) -> Array:
    """Quicker than NumPy's own, which is not vectorised."""
    return floats(torch.from_numpy(values).clamp(min=1e-12).log_().mul_(torch.as_tensor(exponent)).exp_().numpy())


def saturated(picture: Array, share: Array | float) -> Array:
    grey = luma(picture)[..., None]
    return floats(grey + (picture - grey) * share)


def is_grey(picture: Array) -> bool:
    return np.array_equal(picture[::4, ::4, 0], picture[::4, ::4, 2])


def mean_luma(picture: Array) -> float:
    return float(luma(picture[::2, ::2]).mean())


def by_channel(picture: Array) -> Array:
    return np.ascontiguousarray(picture.reshape(-1, 3).T)


def halve(picture: Array) -> Array:
    rows = picture[::2] + picture[1::2]
    return floats((rows[:, ::2] + rows[:, 1::2]) * 0.25)


def resize(plane: Array, side: int) -> Array:
    return floats(Image.fromarray(plane).resize((side, side), Image.BILINEAR))


def rescale(picture: Array, width: int, height: int) -> Array:
    return from_image(to_image(picture).resize((width, height), Image.BILINEAR))


def ramp(value: Array | float, start: float, end: float) -> Array:
    return floats(np.minimum(np.maximum((value - start) / (end - start), 0), 1))


def beyond(values: Array, share: float) -> float:
    """The value which that share of them lie below; or above, for a negative share."""
    count = int(abs(share) * values.size)
    index = count if share > 0 else -1 - count
    return float(np.partition(values.ravel(), index)[index])


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def clouds(random: Random, cells: int) -> Array:
    """Smooth noise around 0."""
    return resize(floats(random.normal(size=(cells, cells))), SIDE)


def blob(random: Random, x: float, y: float, width: float, height: float) -> Array:
    """1 inside a ragged ellipse and 0 outside."""
    distance = np.hypot((ACROSS - x) / width, (DOWN - y) / height) + 0.1 * clouds(random, 6)
    return ramp(distance, 1.03, 0.97)


def blend(below: Array, above: Array, share: Array) -> Array:
    return floats(below + (above - below) * share[..., None])
