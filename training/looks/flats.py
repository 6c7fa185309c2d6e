"""Subjects that are flat: drawings, pages, and patches of one shade."""
from functools import cache
from typing import Callable

import numpy as np
from PIL.Image import Image

from common.pictures import LEVEL, SIDE, Random, Span, clouds, floats, happens, luma, mean_luma, ramp
from looks import graphics
from looks.photos import Album, Photo, crop
from looks.shot import Shot, plain

# Drawing is slow, so each is used again in other crops.
DRAWINGS, PAGES, LEAST_CROP = 5000, 400, 0.6
PAPER_WHITE, PAPER_QUANTILE = 0.97, 0.8

# A crop whose lumas span less than this holds no drawing, and is a patch.
BLANK = 14 * LEVEL

# A patch is lifted by this gain of its odds if it lies between the two pairs of levels.
PATCH, PATCH_GAIN, PATCH_DARK, PATCH_LIGHT = Span(1, 255), 2.8, (2, 14), (110, 40)


def drawing(random: Random, album: Album) -> Shot:
    """The fine lines of a large original fade into its paper. Faded areas would look like a bleached photo."""
    while np.ptp(luma(picture := crop(random, _drawn(graphics.draw, album, int(random.integers(DRAWINGS))), LEAST_CROP))) < BLANK:
        pass
    paper = floats(np.median(picture[::4, ::4], axis=(0, 1)))
    is_sparse = (np.abs(luma(picture - paper)) > 0.2).mean() < 0.25
    return plain(floats(paper + (picture - paper) * random.uniform(0.3, 1)) if is_sparse and happens(random, 0.35) else picture)


def page(random: Random, album: Album) -> Shot:
    picture = crop(random, _drawn(graphics.page, album, int(random.integers(PAGES))), LEAST_CROP)
    return plain(floats(picture * (PAPER_WHITE / np.quantile(luma(picture[::4, ::4]), PAPER_QUANTILE))).clip(0, 1))


def patch(random: Random, _: Album) -> Shot:
    """A wall, or a selected area. Whoever selects a dark patch wants it lighter, but black stays black."""
    level = PATCH.draw(random) if happens(random, 0.5) else PATCH.draw_log(random)
    colour = np.maximum(1 + random.normal(0, random.choice([0, 0.02, 0.25, 0.9]), 3), 0.01)
    uneven = happens(random, 0.35) * random.uniform(0, 4) * clouds(random, int(random.choice([2, 4, SIDE])))
    picture = floats((level + uneven)[..., None] * LEVEL * colour / colour.mean()).clip(0, 1)
    level = mean_luma(picture) / LEVEL
    gain = PATCH_GAIN ** float(ramp(level, *PATCH_DARK) * ramp(level, *PATCH_LIGHT))
    return Shot(picture, floats(picture * gain / (1 + (gain - 1) * picture)))


@cache
def _drawn(draw: Callable[[Random, list[Photo]], Image], album: Album, number: int) -> Image:
    return draw(np.random.default_rng([number, len(album.photos)]), album.photos)
