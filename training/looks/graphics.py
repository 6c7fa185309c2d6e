"""Generated charts, pages, screenshots and drawings to leave alone, and lettering to ignore."""
from typing import Callable

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageEnhance, ImageFilter

from common.inks import Colour, any_colour, any_grey, any_pale, any_words, font_of
from common.pictures import Array, Random, blend, floats, from_image, happens, log_uniform, ramp, resize, to_image
from looks import screens
from looks.photos import Photo

CANVAS = 256


def draw(random: Random, photos: list[Photo]) -> Image.Image:
    white, photo = (255, 255, 255), photos[random.integers(len(photos))]
    usual = any_grey(random, 12, 55) if happens(random, 0.3) else any_grey(random, 225, 300)
    mostly_white, any_paper = white if happens(random, 0.7) else usual, any_colour(random) if happens(random, 0.4) else usual

    # The share of each kind, its paper, and what draws on that.
    kinds: list[tuple[float, Colour, Callable[[], object]]] = [
        (0.14, usual, lambda: _chart(random, ImageDraw.Draw(image), ink)),
        (0.04, white, lambda: image.paste(_solid_chart(random))),
        (0.12, usual, lambda: _article(random, image, photos, ink)),
        (0.16, white, lambda: image.paste(screens.window(random).resize(image.size, Image.BOX))),
        (0.07, white, lambda: image.paste(screens.plan(random).resize(image.size, Image.BOX))),
        (0.16, mostly_white, lambda: _cut_outs(random, image, photo)),
        (0.07, mostly_white, lambda: _stickers(random, image, photos, ink)),
        (0.1, mostly_white, lambda: _mascot(random, image, ink)),
        (0.03, any_paper, lambda: _sketch(random, image, photo, ink)),
        (0.06, any_paper, lambda: _shapes(random, ImageDraw.Draw(image), ink)),
        (0.05, any_paper, lambda: _shaded_shapes(random, image, paper, ink))]
    _, paper, paint = kinds[random.choice(len(kinds), p=[share for share, _, _ in kinds])]
    image, ink = Image.new("RGB", (CANVAS, CANVAS), paper), any_grey(random, 150, 270) if sum(paper) < 300 else any_grey(random, -30, 130)
    paint()
    if happens(random, 0.35):
        ImageDraw.Draw(image).text(tuple(random.uniform(0, (120, 40))), any_words(random), ink, font_of(int(random.integers(7, 26))))
    return image


def page(random: Random, photos: list[Photo]) -> Image.Image:
    """Print on white paper, to be photographed."""
    image = Image.new("RGB", (CANVAS, CANVAS), any_grey(random, 255, 256))
    _article(random, image, photos, any_grey(random, 0, 150))
    return image


def _article(random: Random, image: Image.Image, photos: list[Photo], ink: Colour) -> None:
    for _ in range(random.integers(1, 3)):
        _paragraphs(random, ImageDraw.Draw(image), ink)
    for _ in range(random.integers(3)):
        inset = photos[random.integers(len(photos))].image.resize(tuple(random.integers(15, 90, 2)))
        image.paste(inset, tuple(random.integers(20, 160, 2)))


def _solid_chart(random: Random) -> Image.Image:
    """A shaded surface or a mesh, seen at an angle before pale, ruled walls."""
    image = Image.new("RGB", (CANVAS, CANVAS), (255, 255, 255))
    pen, turn, side = ImageDraw.Draw(image), random.uniform(0.3, 1.2), int(random.integers(3, 20))
    view = random.uniform(70, 110) * np.array([[np.cos(turn), np.sin(turn) / 2], [-np.sin(turn), np.cos(turn) / 2], [0, -0.8]])

    def tiles(points: Array, fills: Array | None, outline: Colour | None) -> None:
        places = points @ view + CANVAS / 2
        for row, column in np.ndindex(len(places) - 1, len(places) - 1):
            corners = places[[row, row, row + 1, row + 1], [column, column + 1, column + 1, column]]
            pen.polygon(corners.ravel().tolist(), None if fills is None else tuple(map(int, fills[row, column])), outline)

    wall, rule = floats(np.dstack([*np.indices((6, 6)) / 2.5 - 1, np.full((6, 6), -1)])), any_grey(random, 160, 250)
    for axis in range(3):
        tiles(np.roll(wall, axis, 2), floats(np.full((6, 6, 3), random.uniform(228, 255))), rule)
    heights = random.uniform(0.2, 0.6) * resize(floats(random.normal(size=(3, 3))), side).clip(-1.6, 1.6)
    colours = blend(floats(any_colour(random)), floats(any_colour(random)), ramp(heights * random.integers(2), -0.5, 0.5))
    shaded = floats(colours * (1 - random.random() * ramp(np.gradient(heights)[0] * side, -2, 3))[..., None])
    is_mesh = random.random() < 0.3
    surface = floats(np.dstack([*np.meshgrid(*[np.linspace(-0.9, 0.9, side)] * 2), heights]))
    tiles(surface, None if is_mesh else shaded, any_colour(random) if is_mesh or random.random() < 0.3 else None)
    return image


def lettering(random: Random, side: int) -> Array:
    """A date stamp, a caption or a sliver of border, as premultiplied RGBA."""
    image = Image.new("RGBA", (CANVAS, CANVAS))
    pen = ImageDraw.Draw(image)
    kind, size = random.random(), int(random.integers(7, 24))
    if kind < 0.08:
        pen.rectangle((0, 0, CANVAS - 1, CANVAS - 1), outline=any_grey(random, -100, 400), width=int(random.integers(1, 4)))
    else:
        text = f"'{random.integers(100):02} {random.integers(13)} {random.integers(32)}" if kind < 0.5 else any_words(random)
        colour = (255, int(random.integers(90, 240)), int(random.integers(70))) if random.random() < 0.5 else any_grey(random, 200, 350)
        spare = max(CANVAS - pen.textlength(text, font_of(size)), 1)
        x = spare * random.uniform(0.75, 1) if random.random() < 0.5 else spare * random.random()
        y = CANVAS - size - random.uniform(3, 24) if random.random() < 0.8 else random.uniform(2, 20)
        if kind > 0.85:
            bar = any_grey(random, -200, 450)
            pen.rectangle((0, y - 3, CANVAS, CANVAS) if y > CANVAS / 2 else (0, 0, CANVAS, y + size + 4), bar)
            colour = tuple(255 - level for level in bar)
        pen.text((x, y), text, colour, font_of(size), stroke_width=int(random.random() < 0.25))
    return from_image(image.convert("RGBa").resize((side, side), Image.BOX))


def _chart(random: Random, pen: ImageDraw.ImageDraw, ink: Colour) -> None:
    left, top, right, bottom = random.uniform((5, 5, 210, 190), (45, 60, 252, 250))
    if random.random() < 0.4:
        # The core takes a chart's margins for a frame, and shows the network only the plot.
        left, top, right, bottom = -1, -1, CANVAS, CANVAS + 10
    edges = np.linspace(top, bottom, 2 if random.random() < 0.7 else random.integers(3, 5))
    for upper, lower in zip(edges, edges[1:]):
        _plot(random, pen, ink, (left, upper, right, lower - 10))


def _plot(random: Random, pen: ImageDraw.ImageDraw, ink: Colour, box: tuple[float, float, float, float]) -> None:
    left, top, right, bottom = box
    pen.rectangle((left, top, right, bottom), any_pale(random) if random.random() < 0.45 else None, ink)
    if random.random() < 0.5:
        rule = any_grey(random, 150, 300)
        for step in range(1, 7):
            pen.line((left, top + (bottom - top) * step / 7, right, top + (bottom - top) * step / 7), rule)
    for _ in range(random.integers(1, 5)):
        count, colour = int(log_uniform(random, 4, 250)), any_colour(random)
        heights = (random.uniform(0.2, 0.8) + random.normal(0, 0.08, count).cumsum()).clip(0, 1)
        points = [(left + (right - left) * i / count, bottom - (bottom - top) * height) for i, height in enumerate(heights)]
        style = random.random()
        if style < 0.2:
            for x, y in points:
                y += random.normal(0, 0.15) * (bottom - top)
                pen.ellipse((x - 1.5, y - 1.5, x + 1.5, y + 1.5), colour)
        elif style < 0.3:
            pen.polygon([(left, bottom), *points, (right, bottom)], colour)
        elif count > 15 and style < 0.8:
            pen.line(points, colour)
        else:
            for x, y in points:
                pen.rectangle((x, y, x + 0.6 * (right - left) / count, bottom), colour)


def _paragraphs(random: Random, pen: ImageDraw.ImageDraw, ink: Colour) -> None:
    left, right, pitch = random.uniform(4, 70), random.uniform(150, 250), log_uniform(random, 3, 12)
    coloured, y, bottom = random.uniform(-0.4, 0.5), random.uniform(5, 50), random.uniform(120, 250)
    is_legible = random.random() < 0.4
    while y < bottom:
        x, end = left, right if random.random() < 0.5 else random.uniform(left, right)
        if is_legible:
            font = font_of(int(pitch * 0.7) + 2)
            pen.text((x, y), (any_words(random) * 20)[:int((end - x) / font.getlength("a"))], ink, font)
        while x < end and not is_legible:
            word = pitch * random.uniform(0.7, 3)
            pen.line((x, y, x + word, y), any_colour(random) if random.random() < coloured else ink, max(int(pitch / 4), 1))
            x += word + 0.6 * pitch
        y += pitch * (1 if random.random() < 0.8 else 2.5)


def _shapes(random: Random, pen: ImageDraw.ImageDraw, ink: Colour) -> None:
    palette = [any_colour(random), any_colour(random), any_colour(random), any_grey(random, 180, 300), ink]
    count, filled, largest = int(log_uniform(random, 2, 200)), random.random() < 0.72, random.uniform(25, 130)
    outline = ink if not filled or random.random() < 0.5 else None
    for index in range(count):
        x, y = random.uniform(25, 230, 2)
        width, height = random.uniform(0.3, 1, 2) * largest / (index + 1) ** 0.45
        fill = palette[random.integers(len(palette))] if filled else None
        if not filled and random.random() < 0.6:
            pen.line((x - width, y, x + width, y, x + width, y + 2 * height), outline)
        elif random.random() < 0.3:
            pen.polygon([(x + width * u, y + height * v) for u, v in random.uniform(-1, 1, (4, 2))], fill, outline)
        else:
            shape = pen.ellipse if random.random() < 0.6 else pen.rectangle
            shape((x - width, y - height, x + width, y + height), fill, outline, int(random.integers(1, 4)))


def _stickers(random: Random, image: Image.Image, photos: list[Photo], ink: Colour) -> None:
    """Rows of clip art or of products, each as busy as a photo."""
    columns, rows = (int(count) for count in random.integers(1, 7, 2))
    width, height = int(CANVAS * random.uniform(0.8, 1)) // columns, int(CANVAS * random.uniform(0.7, 1)) // rows
    vividness, outline, is_drawn = random.uniform(1.2, 3), int(random.integers(3)), random.random() < 0.5
    power = random.uniform(0.3, 1)
    pastel = [round(255 * (level / 255) ** power) for level in range(256)]
    least = random.uniform(0.15, 0.5)
    for row, column in np.ndindex(rows, columns):
        art = photos[random.integers(len(photos))].image
        if is_drawn:
            art = Image.new("RGB", (CANVAS, CANVAS), any_colour(random))
            _shapes(random, ImageDraw.Draw(art), ink)
        sticker = ImageEnhance.Color(art.resize((width, height)).point(pastel * 3)).enhance(vividness)
        angles, radii = np.linspace(0, 2 * np.pi, 14, endpoint=False), random.uniform(least, 0.55, 14)
        corners = [(width * (0.5 + radius * np.cos(turn)), height * (0.5 + radius * np.sin(turn))) for turn, radius in zip(angles, radii)]
        mask = Image.new("L", sticker.size)
        ImageDraw.Draw(mask).polygon(corners, 255)
        ImageDraw.Draw(sticker).line(corners + corners[:1], ink, outline)
        image.paste(sticker, ((CANVAS - columns * width) // 2 + column * width, (CANVAS - rows * height) // 2 + row * height), mask)


def _cut_outs(random: Random, image: Image.Image, photo: Photo) -> None:
    """Pale pieces in rows, with the paper showing between and perhaps around them."""
    power, pitches, fill = random.uniform(0.3, 0.8), CANVAS / random.uniform(3, 7, 2), random.uniform(0.6, 0.88, 2)
    pale = photo.image.point([round(255 * (level / 255) ** power) for level in range(256)] * 3)
    across, down = ((np.arange(CANVAS) / pitch % 1 < share) for pitch, share in zip(pitches, fill))
    size = tuple(int(CANVAS * share) for share in random.uniform(0.35, 1.4, 2).clip(0, 1))
    corner = tuple(int((CANVAS - side) * np.clip(random.uniform(-0.3, 1.3), 0, 1)) for side in size)
    image.paste(pale.resize(size), corner, Image.fromarray(down[:, None] & across).resize(size))


def _mascot(random: Random, image: Image.Image, ink: Colour) -> None:
    """One large, smoothly shaded shape with a few flat ones on it."""
    body = Image.new("RGB", image.size, any_colour(random) if random.random() < 0.5 else any_grey(random, 0, 90))
    tint = Image.new("RGB", image.size, any_colour(random))
    sheen = ImageChops.offset(Image.radial_gradient("L"), *(int(shift) for shift in random.integers(-40, 40, 2)))
    body = Image.blend(body, Image.composite(body, tint, sheen), random.uniform(0.1, 0.9))
    for _ in range(random.integers(2, 8)):
        if random.random() < 0.3:
            box, start = (*random.uniform(0, 100, 2), *random.uniform(140, 256, 2)), random.uniform(0, 360)
            ImageDraw.Draw(body).arc(box, start, start + random.uniform(40, 160), any_grey(random, 0, 300), int(random.integers(3, 14)))
        x, y, radius = *random.uniform(60, 200, 2), random.uniform(5, 28)
        fill = any_grey(random, -200, 450) if random.random() < 0.6 else any_colour(random)
        ImageDraw.Draw(body).ellipse((x - radius, y - radius, x + radius, y + radius), fill, ink, int(random.integers(3)))
    mask = Image.new("L", image.size)
    for _ in range(random.integers(1, 4)):
        bounds = *random.uniform(-10, 80, 2), *random.uniform(170, 260, 2)
        ImageDraw.Draw(mask).rounded_rectangle(bounds, int(random.integers(5, 45)), 255)
    if random.random() < 0.5:
        shadow = ImageChops.offset(mask, *(int(shift) for shift in random.integers(0, 14, 2)))
        image.paste(any_grey(random, 0, 150), mask=shadow.filter(ImageFilter.GaussianBlur(random.uniform(2, 8))))
    image.paste(body, mask=mask)


def _sketch(random: Random, image: Image.Image, photo: Photo, ink: Colour) -> None:
    """A photo's strongest edges: sparse lines of every shape, out to the sides."""
    edges = np.hypot(*np.gradient(from_image(photo.image.convert("L").resize(image.size))))
    least = float(np.quantile(edges, random.uniform(0.88, 0.985)))
    image.paste(ink if random.random() < 0.6 else any_colour(random), mask=to_image(ramp(edges, least, 1.5 * least + 0.01)))


def _shaded_shapes(random: Random, image: Image.Image, paper: Colour, ink: Colour) -> None:
    """Gradient fills, as vector art has."""
    _shapes(random, ImageDraw.Draw(image), ink)
    drawn = ImageChops.difference(image, Image.new("RGB", image.size, paper)).convert("L").point(lambda level: 160 * (level > 0))
    gradient = Image.linear_gradient("L").rotate(90 * int(random.integers(4)))
    image.paste(any_grey(random, -100, 400), mask=ImageChops.multiply(drawn, gradient))
