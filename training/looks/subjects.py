"""Subjects that are photos, or are put together from photos."""
import colorsys

import numpy as np

from common.pictures import (
    ACROSS, DOWN, LEVEL, SIDE, Array, Random, Span, blend, blob, clouds, floats, happens, luma, mean_luma, power, ramp, rescale, saturated)
from looks import skies
from looks.photos import CLOSE_UP, CROP, WELL_LIT, Album
from looks.shot import Shot, Subject, plain

LAMP_CHANCE = 0.05

# In levels.
DARK_SKIN, DARK_THING = Span(58, 115), Span(22, 55)

PALE_BACKDROP, BLACK_BACKDROP, BLACK_BACKDROP_CHANCE, FALLOFF = Span(0.74, 1.15), Span(0, 0.03), 0.1, Span(0, 0.35)
WHITE_TINT, PAPER_TINT, COLOURED_PAPER_CHANCE, SITTER_SIZE = 0.015, 0.25, 0.12, Span(0.45, 0.95)
FIGURE_SIZE, CLOTHES, CLOTHES_TINT = Span(0.06, 0.3), Span(0.1, 0.6), 0.3

# Hues are in turns from red.
PAINTED_SHARE, PAINT_SATURATION, USUAL_HUES = Span(0.35, 0.85), Span(0.45, 1), Span(0, 0.36)


def photo(kind: str, least: float = CROP) -> Subject:
    return lambda random, album: plain(album.crop(random, kind, least))


def well_lit(kind: str) -> Subject:
    """A crop may be far darker than its photo. Some get a lamp or the sun, which burns out in any exposure."""
    def subject(random: Random, album: Album) -> Shot:
        while mean_luma(picture := album.crop(random, kind)) < 0.8 * WELL_LIT:
            pass
        return plain(skies.with_glow(random, picture) if happens(random, LAMP_CHANCE) else picture)

    return subject


view, room, landscape = well_lit("view"), well_lit("room"), well_lit("landscape")


def dark_face(random: Random, album: Album) -> Shot:
    """The photos have few dark faces. Half of these keep their sheen."""
    picture = album.crop(random, "face", 0.55)
    middle = float(np.median(luma(picture)[SIDE // 4:-SIDE // 4, SIDE // 4:-SIDE // 4])) + 1e-3
    wanted, sheen = min(DARK_SKIN.draw(random) * LEVEL, middle), min(random.uniform(0, 1.6), 1)
    gain = wanted * (1 - sheen * middle) / (middle * (1 - sheen * wanted) + 1e-3)
    return plain(floats(picture * gain / (1 + (gain - 1) * sheen * luma(picture)[..., None] + 1e-3)).clip(0, 1))


def face(random: Random, album: Album) -> Shot:
    return dark_face(random, album) if happens(random, 0.3) else plain(album.crop(random, "face"))


def in_studio(sitter: Subject) -> Subject:
    """Mostly on a pale or white backdrop, sometimes on black."""
    def subject(random: Random, album: Album) -> Shot:
        level = (BLACK_BACKDROP if happens(random, BLACK_BACKDROP_CHANCE) else PALE_BACKDROP).draw(random)
        tint = PAPER_TINT if happens(random, COLOURED_PAPER_CHANCE) else WHITE_TINT
        falloff = FALLOFF.draw(random) * ((ACROSS - 0.5) ** 2 + (DOWN - random.uniform(0.3, 0.8)) ** 2)
        backdrop = ((level * (1 - falloff))[..., None] * floats(1 - np.abs(random.normal(0, tint, 3)))).clip(0, 1)
        radius, x, y = SITTER_SIZE.draw(random) / 2, random.uniform(0.42, 0.58), random.uniform(0.38, 0.52)
        shirt = floats(random.uniform(0.85, 1) if happens(random, 0.6) else random.uniform(0.05, 0.9, 3))
        if happens(random, 0.75):
            cloth = (shirt * (1 + 0.02 * clouds(random, 12))[..., None]).clip(0, 1)
            backdrop = blend(backdrop, cloth, blob(random, x, 1.1, radius * 1.5, 1.1 - y - radius * 0.85))
        head = blob(random, x, y, radius * random.uniform(0.6, 0.9), radius)
        return plain(blend(backdrop, _placed(sitter(random, album).seen, x, y, 2 * radius), head), head)

    return subject


def product(random: Random, album: Album) -> Shot:
    """Of any shape and often pale, on pure white. The core takes the margins for a frame, so it reaches the sides."""
    thing = power(saturated(view(random, album).seen, random.uniform(0.15, 1)), random.uniform(0.5, 1.1)) * random.uniform(0.8, 1)
    depth = clouds(random, int(random.integers(3, 7))) - random.uniform(2, 8) * np.hypot(ACROSS - 0.5, DOWN - 0.5)
    return plain(blend(floats(1), thing, _top_share(depth, random.uniform(0.25, 0.7))))


def painted(random: Random, album: Album) -> Shot:
    """Much of it takes one strong colour. The edges follow the picture's own, as an object's do."""
    picture, hue = view(random, album).seen, USUAL_HUES.draw(random) if happens(random, 0.7) else random.random()
    paint, tones = floats(colorsys.hsv_to_rgb(hue, PAINT_SATURATION.draw(random), 1)), luma(picture)
    where = _top_share(clouds(random, int(random.integers(2, 6))) + random.uniform(0, 6) * tones, PAINTED_SHARE.draw(random))
    coat = (tones * random.uniform(0.9, 1.5)).clip(0, 0.97)[..., None] * paint
    return plain(blend(picture, floats(coat), where * random.uniform(0.8, 1)))


def among_colour(random: Random, album: Album) -> Shot:
    """A close view of leaves or anything else of one colour, mostly with something small and pale in it that shows the light."""
    ground = album.crop(random, "green" if happens(random, 0.7) else "colourful", CLOSE_UP)
    if happens(random, 0.5):
        # Leaves in the sun are far more vivid and contrasty than most of these photos.
        texture = luma(album.crop(random, "view", CLOSE_UP)) + random.uniform(0, 0.2) * clouds(random, int(random.integers(16, SIDE)))
        hues = random.uniform(0.18, 0.36) + random.uniform(0, 0.03) * clouds(random, int(random.integers(8, SIDE)))
        weak = 1 - random.uniform(0.5, 1)
        leaf = np.dstack([weak + (1 - weak) * ramp(hues, 1 / 3, 1 / 6), np.ones_like(hues), np.full_like(hues, weak)])
        ground = floats(leaf * (texture * random.uniform(0.3, 0.6) / (texture.mean() + 0.01)).clip(0, 1)[..., None])
    elif happens(random, 0.4):
        return plain(ground)
    where = blob(random, *random.uniform(0.12, 0.88, 2), *random.uniform(0.7, 1.3, 2) * Span(0.035, 0.22).draw_log(random))
    thing = saturated(album.crop(random, "room", CLOSE_UP), random.uniform(0, 0.4))
    return plain(blend(ground, blend(thing, floats(random.uniform(0.4, 0.9)), floats(random.random())), where), where)


def dark_thing(random: Random, album: Album) -> Shot:
    """Something that is black in itself, on ground that is well lit and short of white."""
    thing, ground = saturated(view(random, album).seen, random.uniform(0.1, 0.7)), album.crop(random, "room", CLOSE_UP)
    ground = power(ground, float(np.log(random.uniform(0.42, 0.72)) / np.log(np.clip(mean_luma(ground), 0.05, 0.9)))) * 0.92
    outline = blob(random, *random.uniform(0.35, 0.65, 2), *random.uniform(0.2, 0.45, 2))
    return plain(blend(ground, floats(thing * (DARK_THING.draw(random) * LEVEL / mean_luma(thing))), outline))


def figure_before(background: Subject) -> Subject:
    def subject(random: Random, album: Album) -> Shot:
        x, y, size = random.uniform(0.25, 0.75), random.uniform(0.25, 0.55), FIGURE_SIZE.draw_log(random)
        head = blob(random, x, y, size * random.uniform(0.7, 1), size * 1.15)
        outline = np.maximum(head, blob(random, x, 1.05, size * 1.8, 1.05 - y - size * 0.9))
        person = _placed((photo("face") if happens(random, 0.6) else view)(random, album).seen, x, y, min(3.5 * size, 1))
        if happens(random, 0.5):
            cloth = CLOTHES.draw(random) * np.exp(random.normal(0, CLOTHES_TINT, 3)) * (0.8 + 0.4 * luma(person))[..., None]
            person = blend(floats(cloth.clip(0, 1)), person, head)
        return plain(blend(background(random, album).seen, person, outline), head, outline)

    return subject


def by_candle(random: Random, album: Album) -> Shot:
    """A warm pool of light that fades into the dark."""
    distance = np.hypot(ACROSS - random.uniform(0.2, 0.8), DOWN - random.uniform(0.3, 0.8))
    pool = 1 / (1 + (distance / random.uniform(0.15, 0.4)) ** 2)
    flame = random.uniform(0, 3) * np.exp(-(distance / random.uniform(0.015, 0.05)) ** 2)
    lit = (face if happens(random, 0.4) else view)(random, album).seen * pool[..., None] + flame[..., None]
    return plain(floats(lit * random.uniform((1, 0.55, 0.2), (1, 0.78, 0.5))).clip(0, 1))


def on_stage(random: Random, album: Album) -> Shot:
    """A red or blue lamp leaves little of the other channels."""
    gains = floats(random.uniform(0.02, 0.25, 3))
    gains[random.choice([0, 2])] = 1
    return plain(floats(view(random, album).seen * gains * random.uniform(0.5, 1)))


def _placed(picture: Array, x: float, y: float, size: float) -> Array:
    side = int(size * SIDE)
    rows, columns = (np.abs((np.arange(SIDE) - int(middle * SIDE) + side // 2 + side) % (2 * side) - side) for middle in (y, x))
    return rescale(picture, side, side)[rows.clip(0, side - 1)][:, columns.clip(0, side - 1)]


def _top_share(depth: Array, share: float) -> Array:
    edge = float(np.quantile(depth[::4, ::4], 1 - share))
    return ramp(depth, edge - 0.05, edge + 0.05)
