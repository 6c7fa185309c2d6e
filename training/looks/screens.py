"""Programs' windows and technical drawings. They are drawn at a screen's size, so that their text and lines fade as real ones do."""
import numpy as np
from PIL import Image, ImageDraw

from common.inks import Colour, any_colour, any_grey, any_words, font_of
from common.pictures import Random, Span, happens, log_uniform

WIDTH, HEIGHT = Span(280, 1200), Span(280, 750)
DARK_THEME_CHANCE, DARK_SHEET_CHANCE = 0.45, 0.75


def window(random: Random) -> Image.Image:
    size = int(WIDTH.draw_log(random)), int(HEIGHT.draw_log(random))
    level = random.uniform(22, 70) if happens(random, DARK_THEME_CHANCE) else random.uniform(225, 262)
    image = _pane(random, size, level, int(random.integers(11, 19)), splits=int(random.integers(4)))
    if happens(random, 0.5):
        ImageDraw.Draw(image).rectangle((0, 0, size[0], random.uniform(15, 45)), any_grey(random, 20, 270))
    return image


def plan(random: Random) -> Image.Image:
    return _lines(random, (int(WIDTH.draw_log(random)), int(HEIGHT.draw_log(random))))


def _pane(random: Random, size: tuple[int, int], level: float, letters: int, splits: int) -> Image.Image:
    if not splits:
        return _lines(random, size) if happens(random, 0.12) else _table(random, size, level + random.normal(0, 9), letters)
    is_across, share = happens(random, 0.5), random.uniform(0.1, 0.85)
    left, top = (int(share * size[0]), 0) if is_across else (0, int(share * size[1]))
    image = Image.new("RGB", size, _shade(level + random.normal(0, 35)))
    image.paste(_pane(random, (max(left - 1, 1) if left else size[0], max(top - 1, 1) if top else size[1]), level, letters, 0))
    image.paste(_pane(random, (max(size[0] - left, 1), max(size[1] - top, 1)), level, letters, splits - 1), (left, top))
    return image


def _table(random: Random, size: tuple[int, int], level: float, letters: int) -> Image.Image:
    """Rows of text with icons, stripes and a chosen row. Some are nearly empty."""
    image, pitch = Image.new("RGB", size, _shade(level)), letters * random.uniform(1.2, 2.2)
    pen, ink = ImageDraw.Draw(image), any_grey(random, 160, 270) if level < 128 else any_grey(random, -30, 100)
    columns = np.sort(random.uniform(0, size[0] * 0.85, int(random.integers(1, 5)))) * (1 if happens(random, 0.5) else 0.8)
    rows = np.arange(0, size[1] * min(random.uniform(0.05, 1.8), 1), pitch)
    stripe, chosen, has_icons = random.normal(0, 10) * happens(random, 0.4), random.integers(2 * len(rows)), happens(random, 0.45)
    for row, y in enumerate(rows):
        pen.rectangle((0, y, size[0], y + pitch), any_colour(random) if row == chosen else _shade(level + stripe * (row % 2)))
        if has_icons and happens(random, 0.8):
            pen.rectangle((4, y + 2, 4 + letters, y + letters), any_colour(random))
        for x in [1.8 * letters, *columns[1:]]:
            pen.text((x, y), any_words(random), any_colour(random) if happens(random, 0.06) else ink, font_of(letters))
    return image


def _lines(random: Random, size: tuple[int, int]) -> Image.Image:
    """Tracks, outlines and labels in a few pure colours, as on a plan or a circuit board."""
    dark = tuple(int(level) for level in random.uniform(0, 1, 3) * (8, 25, 50) * happens(random, 0.6))
    image = Image.new("RGB", size, dark if happens(random, DARK_SHEET_CHANCE) else any_grey(random, 228, 270))
    pen, palette, thickest = ImageDraw.Draw(image), [any_colour(random) for _ in range(random.integers(1, 6))], log_uniform(random, 1.5, 14)
    if happens(random, 0.2):
        pen.polygon((random.uniform(-0.2, 1.2, (6, 2)) * size).ravel().tolist(), palette[0])
    for _ in range(int(log_uniform(random, 2, 120))):
        colour, width, kind = palette[random.integers(len(palette))], int(random.uniform(1, thickest)), random.random()
        (x, y), (across, down) = random.uniform(0.05, 0.9, 2) * size, random.uniform(0.1, 1, 2) * size * log_uniform(random, 0.04, 0.6)
        if kind < 0.45:
            steps = random.integers(-1, 2, (4, 2)) * random.uniform(0.3, 1.5, (4, 1)) * across
            pen.line((np.cumsum(steps, 0) + (x, y)).ravel().tolist(), colour, width)
        elif kind < 0.65:
            pen.rectangle((x - across, y - down, x + across, y + down), None, colour, width)
        elif kind < 0.85:
            pen.ellipse((x - down, y - down, x + down, y + down), colour if down < 18 else None, colour, width)
        else:
            pen.text((x, y), any_words(random)[:8], colour, font_of(int(log_uniform(random, 10, 50))))
    return image


def _shade(level: float) -> Colour:
    return (int(np.clip(level, 0, 255)),) * 3
