"""Colours, words and fonts for generated graphics."""
from functools import cache

from PIL import ImageFont

from common.pictures import Random

Colour = tuple[int, ...]


def any_grey(random: Random, low: int, high: int) -> Colour:
    """A range that runs past 0 or 255 makes pure black or white common."""
    return (min(max(int(random.integers(low, high)), 0), 255),) * 3


def any_colour(random: Random) -> Colour:
    return tuple(int(level) for level in random.integers(-40, 300, 3).clip(0, 255))


def any_pale(random: Random) -> Colour:
    return tuple(int(level) for level in (random.uniform(205, 250) + random.normal(0, 9, 3)).clip(0, 255))


def any_words(random: Random) -> str:
    return "".join(random.choice(list("aeioutnsrhldcmAHT012   "), random.integers(6, 26)))


@cache
def font_of(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype("DejaVuSans-Bold.ttf" if size % 2 else "DejaVuSans.ttf", size)
