"""Generated scenes that the training photos have too few of. Their brightness and chances are named; their geometry is not."""
import colorsys

import numpy as np

from common.pictures import (
    ACROSS, DOWN, LEVEL, SIDE, Array, Random, Span, blend, blob, clouds, floats, happens, log_uniform, luma, mean_luma, power, ramp,
    rescale, resize, saturated)

PALE_BACKDROP = Span(0.74, 1.15)
BLACK_BACKDROP = Span(0, 0.03)
BLACK_BACKDROP_CHANCE = 0.1
FALLOFF = Span(0, 0.35)
WHITE_TINT = 0.015
PAPER_TINT = 0.25
COLOURED_PAPER_CHANCE = 0.15
SUBJECT_SIZE = Span(0.45, 0.95)

# A product on white: how much of the picture it covers, and how its colour, its gamma and its white differ from a photo's.
PRODUCT_SHARE = Span(0.25, 0.7)
PRODUCT_COLOUR = Span(0.15, 1)
PRODUCT_GAMMA = Span(0.5, 1.1)
PRODUCT_WHITE = Span(0.8, 1)

# A large coloured thing. Hues are in turns from red.
PAINTED_SHARE = Span(0.35, 0.8)
PAINT_SATURATION = Span(0.45, 1)
WARM_PAINT_CHANCE, WARM_HUE = 0.6, Span(0, 0.17)

# The mean and the white of the ground under a black thing.
LIT_GROUND, GROUND_WHITE = Span(0.42, 0.72), 0.92

# In levels.
DARK_THING = Span(22, 55)
DARK_SKIN = Span(58, 115)
SHADED_FIGURE = Span(8, 45)
BLACK_SKY = Span(0.3, 14)
STARRY_SKY = Span(6, 45)
CITY_GLOW = Span(35, 110)
PATCH = Span(3, 255)
FIGURE_SIZE = Span(0.06, 0.3)
MOST_FIGURE_GAIN = 5
FIGURE_RESTORED = 0.9
PLAIN_CLOTHES_CHANCE, CLOTHES, CLOTHES_TINT = 0.5, Span(0.1, 0.6), 0.3
MOON_CHANCE = 0.6
GROUND_AT_NIGHT = Span(0.01, 0.2)
FLOODLIGHT = Span(0.45, 1)

# Red, green and blue near the sun and far from it; the streaks of cloud; the light on the ground.
SUNSET_GLOW = Span(1, 1.2), Span(0.5, 1.05), Span(-0.1, 0.5)
RED_SKY, DUSK_SKY = (Span(0.4, 0.85), Span(0.08, 0.35), Span(-0.05, 0.2)), (Span(0.2, 0.4), Span(0.25, 0.45), Span(0.4, 0.65))
SUNSET_CLOUDS, SUNSET_GROUND = Span(0.02, 0.35), Span(0.1, 0.9)
SUN = Span(0, 2.2)
SUN_SIZE = Span(0.03, 0.16)
WATER_CHANCE = 0.4

# Near the sun a sky's own colour grows by this gain, so that its channels burn out one after the other.
GLOW_CHANCE, GLOW_GAIN, GLOW_SIZE = 0.5, Span(1, 4), Span(0.08, 0.35)

# Open sky: its blue, the shares of that in green and red, and how much paler it is below.
SKY_BLUE, SKY_GREEN, SKY_RED, SKY_PALING = Span(0.55, 0.98), Span(0.55, 0.88), Span(0.45, 0.88), Span(0, 0.4)
CLOUDS_CHANCE, THING_CHANCE, THING_SIZE = 0.35, 0.6, Span(0.08, 0.3)

# Candlelight's gains of green and blue, and how far it reaches.
CANDLE, CANDLE_REACH = (Span(0.55, 0.78), Span(0.2, 0.5)), Span(0.15, 0.4)

# Skin in shade is redder than it looked, and its darks are deeper.
SHADED_COLOUR, SHADED_GAMMA = Span(0.9, 1.4), Span(1, 1.3)

# The share of the picture that a print covers across, its tilt in radians, and how much its far side narrows.
PRINT_SIZE = Span(0.75, 1.02)
PRINT_TILT = 0.06
KEYSTONE = 0.1
OVAL_CHANCE = 0.25
WHITE_MOUNT_CHANCE = 0.65

# The light on a photographed page, how uneven it is, and the depth of the photographer's shadow.
PAGE_LIGHT = Span(0.3, 0.85)
PAGE_UNEVENNESS = Span(0.015, 0.08)
PAGE_SHADOW = Span(0.1, 0.45)
PAGE_FLARE = Span(0, 0.2)


def on_backdrop(random: Random, subject: Array, is_face: bool) -> Array:
    """A studio shot: mostly on a pale or white backdrop, sometimes on black."""
    level = (BLACK_BACKDROP if happens(random, BLACK_BACKDROP_CHANCE) else PALE_BACKDROP).draw(random)
    tint = PAPER_TINT if happens(random, COLOURED_PAPER_CHANCE) else WHITE_TINT
    falloff = FALLOFF.draw(random) * ((ACROSS - 0.5) ** 2 + (DOWN - random.uniform(0.3, 0.8)) ** 2)
    backdrop = ((level * (1 - falloff))[..., None] * floats(1 - np.abs(random.normal(0, tint, 3)))).clip(0, 1)
    side = int(SIDE * SUBJECT_SIZE.draw(random))
    left, top = int((SIDE - side) * random.uniform(0.3, 0.7)), int((SIDE - side) * random.uniform(0.25, 0.6))
    placed = np.pad(rescale(subject, side, side), ((top, SIDE - side - top), (left, SIDE - side - left), (0, 0)), "reflect")
    x, y, radius = (left + side / 2) / SIDE, (top + side / 2) / SIDE, side / SIDE / 2
    if is_face:
        shirt = floats(random.uniform(0.85, 1) if random.random() < 0.6 else random.uniform(0.05, 0.9, 3))
        cloth = (shirt * (1 + 0.02 * clouds(random, 12))[..., None]).clip(0, 1)
        backdrop = blend(backdrop, cloth, blob(random, x, 1.1, radius * 1.5, 1.1 - y - radius * 0.85))
    return blend(backdrop, placed, blob(random, x, y, radius * random.uniform(0.6, 0.8 if is_face else 1.1), radius))


def cut_out(random: Random, subject: Array) -> Array:
    """Of any shape and often pale, on pure white. The core takes the margins for a frame, so it reaches the sides."""
    subject = power(saturated(subject, PRODUCT_COLOUR.draw(random)), PRODUCT_GAMMA.draw(random))
    depth = clouds(random, int(random.integers(3, 7))) - random.uniform(2, 8) * np.hypot(ACROSS - 0.5, DOWN - 0.5)
    edge = float(np.quantile(depth[::4, ::4], 1 - PRODUCT_SHARE.draw(random)))
    return blend(floats(1), subject * PRODUCT_WHITE.draw(random), ramp(depth, edge - 0.05, edge + 0.05))


def painted(random: Random, picture: Array) -> Array:
    """Much of it takes one strong colour, mostly a warm one. The edges follow the picture's own, as an object's do."""
    hue = WARM_HUE.draw(random) if happens(random, WARM_PAINT_CHANCE) else random.random()
    paint = floats(colorsys.hsv_to_rgb(hue % 1, PAINT_SATURATION.draw(random), 1))
    tones = luma(picture)
    depth = clouds(random, int(random.integers(2, 6))) + random.uniform(0, 6) * tones
    edge = float(np.quantile(depth[::4, ::4], 1 - PAINTED_SHARE.draw(random)))
    coat = (tones * random.uniform(0.9, 1.5)).clip(0, 0.97)[..., None] * paint
    return blend(picture, floats(coat), ramp(depth, edge - 0.05, edge + 0.05) * random.uniform(0.8, 1))


def with_dark_thing(random: Random, subject: Array, ground: Array) -> Array:
    """Something that is black in itself, on ground that is well lit and short of white."""
    dark = saturated(subject, random.uniform(0.1, 0.7)) * (DARK_THING.draw(random) * LEVEL / mean_luma(subject))
    ground = power(ground, float(np.log(LIT_GROUND.draw(random)) / np.log(np.clip(mean_luma(ground), 0.05, 0.9)))) * GROUND_WHITE
    outline = blob(random, *random.uniform(0.35, 0.65, 2), *random.uniform(0.2, 0.45, 2))
    return blend(ground, floats(dark), outline)


def darker_skin(random: Random, face: Array) -> Array:
    """The training photos have few dark faces. These keep their sheen, as well-lit ones do."""
    tones = luma(face)[..., None] + 1e-3
    middle = float(np.median(tones[SIDE // 4:-SIDE // 4, SIDE // 4:-SIDE // 4]))
    wanted = min(DARK_SKIN.draw(random) * LEVEL, middle)
    gain = wanted * (1 - middle) / (middle * (1 - wanted) + 1e-3)
    return floats(face * gain / (1 + (gain - 1) * tones)).clip(0, 1)


def against(random: Random, subject: Array, background: Array) -> tuple[Array, Array, Array]:
    """A figure in its own shadow before a bright scene, the same with enough light on it, and where its head is."""
    x, y, size = random.uniform(0.25, 0.75), random.uniform(0.3, 0.55), FIGURE_SIZE.draw_log(random)
    head = blob(random, x, y, size * random.uniform(0.7, 1), size * 1.15)
    outline = np.maximum(head, blob(random, x, 1.05, size * 1.8, 1.05 - y - size * 0.9))
    side = min(int(3.5 * size * SIDE), SIDE)
    tiled = np.pad(rescale(subject, side, side), ((SIDE, SIDE), (SIDE, SIDE), (0, 0)), "reflect")
    top, left = (SIDE + side // 2 - int(middle * SIDE) for middle in (y, x))
    subject = tiled[top:top + SIDE, left:left + SIDE]
    if happens(random, PLAIN_CLOTHES_CHANCE):
        cloth = CLOTHES.draw(random) * np.exp(random.normal(0, CLOTHES_TINT, 3)) * (0.8 + 0.4 * luma(subject))[..., None]
        subject = blend(floats(cloth.clip(0, 1)), subject, head)
    dark = power(saturated(subject, SHADED_COLOUR.draw(random)), SHADED_GAMMA.draw(random))
    dark = dark * min(SHADED_FIGURE.draw(random) * LEVEL / mean_luma(dark), 0.6)
    lit = subject * min(MOST_FIGURE_GAIN * mean_luma(dark) / mean_luma(subject), FIGURE_RESTORED)
    return blend(background, dark, outline), blend(background, lit, outline), head


def mount(random: Random) -> tuple[Array, Array]:
    """The colour around a tilted, keystoned or oval print, and where the print is."""
    tilt, (width, height) = random.normal(0, PRINT_TILT), (PRINT_SIZE.draw(random) / 2 for _ in range(2))
    x, y = ACROSS - 0.5 + tilt * (DOWN - 0.5), DOWN - 0.5 - tilt * (ACROSS - 0.5)
    x, y = np.abs(x) * (1 + random.normal(0, KEYSTONE) * y) / width, np.abs(y) / height
    distance = np.hypot(x, y) if happens(random, OVAL_CHANCE) else np.maximum(x, y)
    level = random.uniform(0.9, 1.1) if happens(random, WHITE_MOUNT_CHANCE) else random.uniform(-0.4, 0.8)
    return floats(np.full(3, level).clip(0, 1)), ramp(distance, 1.015, 0.985)


def photographed(random: Random, page: Array) -> Array:
    light = PAGE_LIGHT.draw(random) * (1 + PAGE_UNEVENNESS.draw(random) * clouds(random, 3))
    if happens(random, 0.5):
        light *= 1 - PAGE_SHADOW.draw(random) * ramp(clouds(random, 3), 0.2, random.uniform(0.3, 1.2))
    flare = PAGE_FLARE.draw(random)
    return floats(((flare + (1 - flare) * page) * light[..., None]).clip(0, 1))


def with_sun(random: Random, picture: Array) -> Array:
    """The sun burns out in a well-exposed photo too."""
    distance = np.hypot(ACROSS - random.uniform(0.1, 0.9), DOWN - random.uniform(0.05, 0.5)) / random.uniform(0.05, 0.3)
    return floats(np.minimum(picture + (random.uniform(0.7, 1.5) * np.exp(-distance ** 2))[..., None], 1))


def with_glow(random: Random, sky: Array) -> Array:
    distance = np.hypot(ACROSS - random.uniform(0.1, 0.9), (DOWN - random.uniform(0.1, 0.6)) * random.uniform(0.6, 1.6))
    glow = (GLOW_GAIN.draw(random) * np.exp(-(distance / GLOW_SIZE.draw(random)) ** 2))[..., None]
    return floats(np.minimum(sky * (1 + glow) + (glow / GLOW_GAIN.high) ** 2, 1))


def open_sky(random: Random, subject: Array) -> Array:
    """With perhaps some clouds, the sun, or something small before it."""
    green = SKY_GREEN.draw(random)
    blue = SKY_BLUE.draw(random) * floats([green * SKY_RED.draw(random), green, 1])
    sky = blend(blue, floats(blue[2]), floats(SKY_PALING.draw(random) * DOWN))
    if happens(random, CLOUDS_CHANCE):
        sky = blend(sky, floats(random.uniform(0.8, 1)), ramp(clouds(random, 5) + 0.4 * clouds(random, 16), 0.3, random.uniform(0.8, 2)))
    has_thing = happens(random, THING_CHANCE)
    if not has_thing or happens(random, GLOW_CHANCE / 2):
        sky = with_glow(random, sky)
    if has_thing:
        sky = blend(sky, subject, blob(random, random.random(), random.uniform(0.3, 1), THING_SIZE.draw(random), THING_SIZE.draw(random)))
    return sky


def lamp(random: Random) -> Array:
    """The light that it adds to each channel."""
    across = (ACROSS - random.random()) / random.uniform(0.04, 0.25)
    distance = np.hypot(across, (DOWN - random.uniform(0, 0.4)) / random.uniform(0.03, 0.1))
    return floats(random.uniform(1, 3) * np.exp(-distance ** 2))[..., None]


def nothing(random: Random) -> Array:
    """A frame that holds only noise."""
    return floats(random.uniform(0, 5) + random.uniform(0, 1.2) * random.normal(size=(SIDE, SIDE, 3))) * LEVEL


def patch(random: Random) -> Array:
    """One shade all over."""
    level = PATCH.draw(random) if happens(random, 0.4) else PATCH.draw_log(random)
    shade = level * LEVEL * np.exp(random.normal(0, 0.25, 3) * happens(random, 0.6))
    return floats(np.ones((SIDE, SIDE, 3)) * shade.clip(0, 1))


def sunset(random: Random, ground: Array) -> Array:
    """A glowing sky over a scene that has fallen into shade."""
    horizon = random.uniform(0.35, 0.9)
    distance = np.hypot((ACROSS - random.random()) / random.uniform(0.8, 3), DOWN - horizon + random.uniform(0, 0.25))
    streaks = resize(floats(random.normal(size=(int(random.integers(6, 30)), int(random.integers(3, 10))))), SIDE)
    glow = (np.exp(-distance / random.uniform(0.12, 0.5)) * (1 + SUNSET_CLOUDS.draw(random) * streaks)).clip(0, 1)
    near = floats([channel.draw(random) for channel in SUNSET_GLOW])
    far = floats([channel.draw(random) for channel in (DUSK_SKY if happens(random, 0.4) else RED_SKY)])
    land = ground * (near / 2 + far / 2) * SUNSET_GROUND.draw_log(random)
    skyline = horizon + random.uniform(0, 0.06) * clouds(random, int(random.integers(4, 30)))[:1]
    sky = blend(far, near, glow) + (SUN.draw(random) * np.exp(-(distance / SUN_SIZE.draw(random)) ** 2))[..., None]
    if happens(random, WATER_CHANCE):
        mirrored = sky[(2 * horizon * SIDE - np.arange(SIDE)).clip(0, SIDE - 1).astype(np.intp)]
        land = mirrored * random.uniform(0.5, 0.9) * (0.5 + luma(ground) + 0.1 * streaks)[..., None]
        land = land * ramp(DOWN - horizon, 0, random.uniform(0.01, 0.08))[..., None]
    return floats(blend(sky, land, ramp(DOWN - skyline, 0, 0.015)).clip(0, 1))


def clear_sky(random: Random) -> Array:
    depth = random.uniform(0, 1) * floats([0.35, 0.2, 0.03]) * (1 - random.uniform(0, 0.7) * DOWN)[..., None]
    return floats(random.uniform(0.8, 1) - depth + random.uniform(0, 0.04) * clouds(random, 10)[..., None]).clip(0, 1)


def by_candle(random: Random, picture: Array) -> Array:
    """A warm pool of light that fades into the dark."""
    distance = np.hypot(ACROSS - random.uniform(0.2, 0.8), DOWN - random.uniform(0.3, 0.8))
    pool = 1 / (1 + (distance / CANDLE_REACH.draw(random)) ** 2)
    flame = random.uniform(0, 3) * np.exp(-(distance / random.uniform(0.015, 0.05)) ** 2)
    return floats(((picture * pool[..., None] + flame[..., None]) * floats([1, *(each.draw(random) for each in CANDLE)])).clip(0, 1))


def starry_sky(random: Random) -> Array:
    """Most stars are far smaller than a cell, and show only faintly."""
    colour = floats([random.uniform(0.5, 1), random.uniform(0.75, 1), random.uniform(1, 1.8)])
    glow = STARRY_SKY.draw_log(random) * LEVEL * (1 + random.uniform(0, 0.9) * (DOWN - 0.5) + random.uniform(0, 0.1) * clouds(random, 5))
    has_star = random.random((SIDE, SIDE)) < log_uniform(random, 0.005, 0.25)
    stars = has_star * random.exponential(log_uniform(random, 0.008, 0.1), (SIDE, SIDE))
    sky = floats(glow[..., None] * colour + stars[..., None])
    horizon = random.uniform(0.6, 1.15) + 0.05 * clouds(random, 6)[:1]
    return floats(blend(sky, colour * random.uniform(0, 0.4) * float(glow.mean()), ramp(DOWN - horizon, 0, 0.01)).clip(0, 1))


def floodlit(random: Random, subject: Array) -> Array:
    """Something small and brightly lit on a black skyline, under a sky that glows near it."""
    x, horizon = random.uniform(0.2, 0.8), random.uniform(0.4, 0.85)
    width, height = random.permutation([log_uniform(random, 0.012, 0.05), log_uniform(random, 0.04, 0.3)])
    nearness = 1 / (1 + (np.hypot((ACROSS - x) / random.uniform(1, 4), DOWN - horizon) / random.uniform(0.1, 0.6)) ** 2)
    sky = (CITY_GLOW.draw_log(random) * LEVEL * nearness)[..., None] * floats(np.exp(random.normal(0, 0.3) * floats([1, 0, -1])))
    skyline = horizon - random.uniform(0, 0.08) * np.abs(clouds(random, int(random.integers(4, 20)))[:1])
    picture = blend(sky, subject * GROUND_AT_NIGHT.draw_log(random), ramp(DOWN - skyline, 0, 0.015))
    light = (0.6 + subject) * FLOODLIGHT.draw(random) * (1 - random.uniform(0, 0.4) * floats([0, 0.4, 1]))
    picture = blend(picture, light, blob(random, x, horizon - 0.7 * height, width, height))
    for _ in range(random.integers(12)):
        picture[int(horizon * SIDE + random.uniform(-2, 2)), random.integers(SIDE)] += random.uniform(0.1, 0.7)
    if happens(random, WATER_CHANCE):
        mirrored = picture[(2 * horizon * SIDE - np.arange(SIDE)).clip(0, SIDE - 1).astype(np.intp)]
        picture = blend(picture, mirrored * random.uniform(0.3, 0.8), ramp(DOWN - horizon, 0.01, 0.03))
    return floats(picture.clip(0, 1))


def lights_on_black(random: Random) -> Array:
    """A moon or a few lamps, and nothing else to see."""
    picture = np.ones((SIDE, SIDE, 3), np.float32) * floats(BLACK_SKY.draw_log(random) * LEVEL * random.uniform(0.8, 1.25, 3))
    is_moon = happens(random, MOON_CHANCE)
    for _ in range(1 if is_moon else random.integers(1, 6)):
        x, y = random.uniform(0.1, 0.9), random.uniform(0.12, 0.8)
        radius = log_uniform(random, 0.015, 0.3 if is_moon else 0.07)
        distance = np.hypot((ACROSS - x) * random.uniform(0.75, 1.6), DOWN - y) / radius
        colour = floats([1, 1, 1]) - random.uniform(0, 0.15 if is_moon else 0.6) * floats([0, 0.4, 1])
        glow = log_uniform(random, 0.0003, 0.05 if is_moon else 0.5) / (1 + distance ** 2)
        surface = random.uniform(0.45, 0.95 if is_moon else 1.3) * (1 + random.uniform(0, 0.15) * clouds(random, 24))
        disc = ramp((distance - 1) * radius * SIDE, 0.5, -0.5)
        if is_moon and random.random() < 0.3:
            disc *= ramp(np.hypot(ACROSS - x - radius * random.uniform(0.5, 1.4), DOWN - y) / radius, 0.9, 1.1)
        picture = blend(picture + glow[..., None] * colour, surface[..., None] * colour, disc)
    return picture.clip(0, 1)
