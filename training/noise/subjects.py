"""What stands in front of the simulated camera: parts of photos, and generated things that photos hold too few of."""
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import cv2
import numpy as np
from PIL import Image, ImageDraw

from common.inks import Colour, any_colour, any_grey, any_words, font_of
from common.pictures import LEVEL, Array, Random, Span, floats, from_image, happens, saturated, to_image
from noise.planes import blurred, white_noise

PATCH = 96

# Every so many photos are kept for validation.
VALIDATION_STEP = 12

# Cameras resolve less than a pixel at 100%, so most parts are enlarged. Small photos always are, and only after their blocks are gone.
ENLARGED_CHANCE, ENLARGEMENT, SHRINKING = 0.8, Span(1.2, 3.2), Span(0.7, 1)
SMALL_PHOTO_SHRINKING, SMALL_PHOTO_ENLARGEMENT = 0.6, Span(1, 3)
FADED_CHANCE, FADED_CONTRAST = 0.3, Span(0.2, 0.7)
SWAPPED_CHANNELS_CHANCE, GREY_CHANCE = 0.15, 0.03
TEXTURE_SIGMA, TEXTURE_STRENGTH = Span(1.5, 6), Span(0.1, 0.8)
STARS, STAR_SIGMA, STAR_PEAK = Span(3, 150), Span(0.5, 1.4), Span(0.06, 1.5)
DENSE_SHRINKING, DENSE_CANDIDATES = Span(0.33, 1), 12
LENS_SIGMA = Span(0.4, 1.2)


@dataclass(frozen=True)
class Album:
    sharp: list[Image.Image]
    small: list[Image.Image]


def load(clean: Path, training: Path, most: int | None) -> tuple[Album, Album]:
    """The photos to learn from, and those to validate on."""
    sets = []
    for folder, pattern in ((clean, "*.jpg"), (training, "*/*.jpg")):
        paths = sorted(folder.glob(pattern))
        if len(paths) < 2:
            raise SystemExit(f"There are too few photos in {folder / pattern}.")
        sets.append([Image.open(path).convert("RGB") for path in paths[::max(len(paths) // (most or len(paths)), 1)]])
    sharp, small = sets
    small = [photo.resize([int(side * SMALL_PHOTO_SHRINKING) for side in photo.size], Image.LANCZOS) for photo in small]
    learnt = ([photo for index, photo in enumerate(photos) if index % VALIDATION_STEP] for photos in (sharp, small))
    return Album(*learnt), Album(sharp[::VALIDATION_STEP], small[::VALIDATION_STEP])


def varied(random: Random, album: Album) -> Array:
    """Four patches in a square, so that the gauge sees more of a photo than the part that is cleaned."""
    shares = floats([share for share, _ in SUBJECTS])
    zoom = ENLARGEMENT.draw_log(random) if happens(random, ENLARGED_CHANCE) else SHRINKING.draw(random)
    patches = [SUBJECTS[index][1](random, album, zoom) for index in random.choice(len(SUBJECTS), 4, p=shares / shares.sum())]
    picture = np.vstack([np.hstack(patches[:2]), np.hstack(patches[2:])])
    return saturated(picture, 0) if happens(random, GREY_CHANCE) else floats(picture)


def dense(random: Random, album: Album) -> Array:
    """One busy part of one photo, reduced as for a web page: turf, gravel or foliage, which is easily taken for noise."""
    photos, zoom = (album.sharp, DENSE_SHRINKING.draw(random)) if happens(random, 0.7) else (album.small, 1)
    parts = [_part(random, photos, zoom) for _ in range(random.integers(1, DENSE_CANDIDATES + 1))]
    part = max(parts, key=lambda candidate: float(np.percentile(blurred(np.abs(np.diff(candidate[..., 1])), 4)[::8, ::8], 20)))
    return floats(np.vstack([np.hstack([part, np.rot90(part, 1)]), np.hstack([np.rot90(part, 2), part[::-1]])]))


def drawing(random: Random, album: Album) -> Array:
    """Flat colours with hard edges: boxes, rules, chequers and text, on paper or on a gradient."""
    def colour() -> Colour:
        return any_colour(random) if happens(random, 0.5) else any_grey(random, -50, 300)

    side = 2 * PATCH
    image = to_image(_smooth(random, album, 1)).resize((side, side)) if happens(random, 0.25) else Image.new("RGB", (side, side), colour())
    pen = ImageDraw.Draw(image)
    for _ in range(random.integers(7)):
        (left, right), (top, bottom) = np.sort(random.integers(-PATCH, side + PATCH, (2, 2))).tolist()
        ink, other, step = colour(), colour(), int(Span(1, 24).draw_log(random))
        y, x = np.indices((side, side)) // step
        pattern = ((x + y) % 2, x % 2, y % 3 == 0, (x % 5 == 0) | (y % 5 == 0), None, None, None)[random.integers(7)]
        if pattern is not None:
            filling = Image.fromarray(np.where(pattern[..., None], ink, other).astype(np.uint8))
            image.paste(filling.crop((left, top, right, bottom)), (left, top))
        else:
            (pen.ellipse if happens(random, 0.3) else pen.rectangle)((left, top, right, bottom), ink, other)
    ink, size = colour(), int(random.integers(8, 28))
    for top in range(random.integers(side), side, size + size // 3):
        pen.text((random.integers(PATCH), top), any_words(random), ink, font_of(size))
    return from_image(image)


def painted(random: Random, album: Album) -> Array:
    """A frame or a caption that was added to the photo."""
    if happens(random, 0.5):
        return from_image(to_image(_lettering(random, album, 1)))
    return floats(np.full((PATCH, PATCH, 3), any_grey(random, -100, 350)) * LEVEL)


def _part(random: Random, photos: list[Image.Image], zoom: float) -> Array:
    photo = photos[random.integers(len(photos))]
    side = min(PATCH / zoom, *photo.size)
    left, top = (random.uniform(0, length - side) for length in photo.size)
    part = np.rot90(from_image(photo.resize((PATCH, PATCH), Image.LANCZOS, (left, top, left + side, top + side))), random.integers(4))
    part = np.ascontiguousarray(part[..., random.permutation(3)] if happens(random, SWAPPED_CHANNELS_CHANCE) else part)

    # Enlarging leaves the steps of 8 bits, which the remover would learn to keep.
    return floats(cv2.bilateralFilter(part, 5, 1.2 * LEVEL, 1.5))


def _sharp_photo(random: Random, album: Album, zoom: float) -> Array:
    part = _part(random, album.sharp, zoom)
    mean = floats(cv2.mean(part)[:3])
    return floats(mean + (part - mean) * FADED_CONTRAST.draw(random)) if happens(random, FADED_CHANCE) else part


def _small_photo(random: Random, album: Album, zoom: float) -> Array:
    return _part(random, album.small, max(zoom, SMALL_PHOTO_ENLARGEMENT.draw_log(random)))


def _smooth(random: Random, album: Album, _: float) -> Array:
    """Skies, walls and what is out of focus."""
    corners = cv2.resize(_part(random, album.small, 5), (int(random.integers(2, 5)),) * 2, interpolation=cv2.INTER_AREA)
    return floats(cv2.resize(corners, (PATCH, PATCH), interpolation=cv2.INTER_CUBIC).clip(0, 1))


def _textured(random: Random, album: Album, zoom: float) -> Array:
    """Faint, fine texture on soft shapes, as on skin, wood and fabric."""
    grain = _part(random, album.sharp, min(zoom, 1.5))[..., 1]
    detail = (grain - blurred(grain, TEXTURE_SIGMA.draw_log(random))) * TEXTURE_STRENGTH.draw_log(random)
    return floats((_part(random, album.sharp, 4) * (1 + 2 * detail[..., None])).clip(0, 1))


def _stars(random: Random, album: Album, zoom: float) -> Array:
    points, sigma = np.zeros((PATCH, PATCH, 3), np.float32), STAR_SIGMA.draw(random)
    count = int(STARS.draw_log(random))
    peaks = STAR_PEAK.low * (STAR_PEAK.high / STAR_PEAK.low) ** (random.random((count, 1)) ** 2)
    points[tuple(random.integers(PATCH, size=(2, count)))] = peaks * (1 + 0.12 * white_noise(random, count, 3)) * 2 * np.pi * sigma ** 2
    return floats((_smooth(random, album, zoom) * random.uniform(0.03, 0.4) + blurred(points, sigma)).clip(0, 1))


def _lettering(random: Random, album: Album, zoom: float) -> Array:
    """Text and line art, crisp or as a lens shows them."""
    mask = Image.new("L", (2 * PATCH, 2 * PATCH))
    pen, size = ImageDraw.Draw(mask), int(random.integers(14, 70))
    for top in range(0, 2 * PATCH, size + size // 3) if happens(random, 0.7) else ():
        pen.text((-random.integers(30), top), any_words(random), 255, font_of(size))
    for _ in range(random.integers(8)):
        pen.line(random.uniform(-PATCH, 3 * PATCH, 4).tolist(), 255, int(random.integers(1, 6)))
    mask = mask.rotate(random.uniform(-90, 90), Image.BILINEAR) if happens(random, 0.4) else mask
    cover = from_image(mask.reduce(2)) * min(random.uniform(0.15, 1.6), 1)
    cover = blurred(cover, LENS_SIGMA.draw(random)) if happens(random, 0.6) else cover
    ink, paper = (floats(any_colour(random) if happens(random, 0.35) else any_grey(random, -50, 300)) * LEVEL for _ in range(2))
    paper = _smooth(random, album, zoom) if happens(random, 0.5) else paper
    return floats(paper + (ink - paper) * cover[..., None])


SUBJECTS: list[tuple[float, Callable[[Random, Album, float], Array]]] = [
    (60, _sharp_photo), (13, _small_photo), (10, _smooth), (10, _textured), (2.5, _stars), (4.5, _lettering)]
