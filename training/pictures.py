"""Small tools for pictures, which are float arrays of rows, columns and sRGB channels from 0 to 1."""
import numpy as np
from numpy.typing import NDArray
from PIL import Image

Array = NDArray[np.float32]
Random = np.random.Generator

# Faults are simulated at twice the thumbnail's size, so that small highlights clip before they are averaged.
SIDE = 128
LEVEL = 1 / 255
ACROSS, DOWN = np.meshgrid(*[np.linspace(0, 1, SIDE, dtype=np.float32)] * 2)


def floats(values: object) -> Array:
    return np.asarray(values, dtype=np.float32)


def from_image(image: Image.Image) -> Array:
    return floats(floats(image) * LEVEL)


def to_image(picture: Array) -> Image.Image:
    return Image.fromarray((picture.clip(0, 1) * 255 + 0.5).astype(np.uint8))


def luma(picture: Array) -> Array:
    return floats(picture @ floats([0.299, 0.587, 0.114]))


def brightest(picture: Array) -> Array:
    return floats(np.maximum(np.maximum(picture[..., 0], picture[..., 1]), picture[..., 2]))


def darkest(picture: Array) -> Array:
    return floats(np.minimum(np.minimum(picture[..., 0], picture[..., 1]), picture[..., 2]))


def by_channel(picture: Array) -> Array:
    return np.ascontiguousarray(picture.reshape(-1, 3).T)


def halve(picture: Array) -> Array:
    rows = picture[::2] + picture[1::2]
    return floats((rows[:, ::2] + rows[:, 1::2]) * 0.25)


def resize(plane: Array, side: int) -> Array:
    return floats(Image.fromarray(plane).resize((side, side), Image.BILINEAR))


def ramp(value: Array | float, start: float, end: float) -> Array:
    return floats(np.clip((value - start) / (end - start), 0, 1))


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def clouds(random: Random, cells: int) -> Array:
    """Smooth noise around 0."""
    return resize(floats(random.normal(size=(cells, cells))), SIDE)


def blob(random: Random, x: float, y: float, width: float, height: float) -> Array:
    """1 inside a ragged ellipse and 0 outside."""
    distance = np.hypot((ACROSS - x) / width, (DOWN - y) / height) + 0.1 * clouds(random, 6)
    return ramp(distance, 1.03, 0.97)


def figure(random: Random) -> Array:
    """The outline of a head and shoulders."""
    x, y, size = random.uniform(0.35, 0.65), random.uniform(0.35, 0.5), random.uniform(0.15, 0.32)
    head = blob(random, x, y, size * random.uniform(0.7, 1), size * 1.15)
    return floats(np.maximum(head, blob(random, x, 1.05, size * 1.7, 1.05 - y - size * 0.9)))


def blend(below: Array, above: Array, share: Array) -> Array:
    return floats(below + (above - below) * share[..., None])
