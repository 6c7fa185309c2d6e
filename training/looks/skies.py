"""Subjects under a generated sky. The photos have few in which a sky is nearly all there is."""
import numpy as np

from common.pictures import (
    ACROSS, DOWN, LEVEL, SIDE, Array, Random, Span, blend, blob, clouds, floats, happens, log_uniform, luma, power, ramp, resize, saturated)
from looks.photos import Album
from looks.shot import Shot, plain

# The least and the most red, green and blue.
SUNSET_GLOW, RED_SKY = ((1, 0.5, -0.1), (1.2, 1.05, 0.5)), ((0.4, 0.08, -0.05), (0.85, 0.35, 0.2))
DUSK_SKY = (0.2, 0.25, 0.4), (0.4, 0.45, 0.65)

# The level of a blue sky's blue, the share of that in green, and the share of green in red.
BLUE, GREEN_SHARE, RED_SHARE = Span(0.55, 0.98), Span(0.55, 0.88), Span(0.45, 0.88)
PALE_SKY, PALE_TINT, HORIZON = Span(0.86, 1), 0.02, Span(0.25, 0.65)

# In levels.
BLACK_SKY, STARRY_SKY, CITY_SKY = Span(0.3, 14), Span(6, 45), Span(4, 50)


def with_glow(random: Random, picture: Array) -> Array:
    """Near a light the picture's own colour grows, so that its channels burn out one after the other."""
    distance = np.hypot(ACROSS - random.uniform(0.1, 0.9), (DOWN - random.uniform(0.05, 0.6)) * random.uniform(0.6, 1.6))
    glow = np.exp(-(distance / random.uniform(0.06, 0.33)) ** 2)[..., None]
    return floats(np.minimum(picture * (1 + random.uniform(0.5, 3.5) * glow) + random.uniform(0.1, 1.2) * glow ** 2, 1))


def blue_sky(random: Random, album: Album) -> Shot:
    """With perhaps some clouds, the sun, or something small before it."""
    green = GREEN_SHARE.draw(random)
    blue = BLUE.draw(random) * floats([green * RED_SHARE.draw(random), green, 1])
    sky = blend(blue, floats(blue[2]), floats(random.uniform(0, 0.4) * DOWN))
    if happens(random, 0.35):
        sky = blend(sky, floats(random.uniform(0.8, 1)), ramp(clouds(random, 5) + 0.4 * clouds(random, 16), 0.3, random.uniform(0.8, 2)))
    if happens(random, 0.4):
        return plain(with_glow(random, sky))
    return plain(blend(sky, album.crop(random, "view"), blob(random, *random.uniform((0, 0.3, 0.08, 0.08), (1, 1, 0.3, 0.3)))))


def bright_background(random: Random, album: Album) -> Shot:
    """What a figure is seen against: a hazy sky, a sunset, or a scene that is mostly on the light side."""
    if happens(random, 0.15):
        return sunset(random, album)
    if happens(random, 0.25):
        depth = random.random() * floats([0.35, 0.2, 0.03]) * (1 - random.uniform(0, 0.7) * DOWN)[..., None]
        return plain(floats(random.uniform(0.8, 1) - depth + random.uniform(0, 0.04) * clouds(random, 10)[..., None]).clip(0, 1))
    scene = album.crop(random, "landscape" if happens(random, 0.5) else "view")
    gain = log_uniform(random, 1, 7) if luma(scene).mean() < 0.55 else 1
    return plain(floats(np.minimum(scene * gain / (1 + 0.95 * (gain - 1) * scene), 1)))


def pale_sky(random: Random, album: Album) -> Shot:
    """Blank fog or cloud, over ground that has real blacks."""
    sky = floats(PALE_SKY.draw(random) * (1 - np.abs(random.normal(0, PALE_TINT, 3))))
    depth = HORIZON.draw(random) - DOWN + 0.05 * clouds(random, int(random.integers(3, 12)))
    return plain(blend(album.crop(random, "view"), sky, ramp(depth, -log_uniform(random, 0.02, 0.5), 0)))


def sunset(random: Random, album: Album) -> Shot:
    """A real one, a landscape in golden light, or a drawn one. Many are then made deeper and more vivid, until a channel is empty."""
    kind, land = random.random(), album.crop(random, "landscape")
    golden = power(with_glow(random, land), floats(random.uniform((0.6, 1.3, 3), (1.2, 2.4, 7))))
    picture = album.crop(random, "sunset") if kind < 0.4 else golden if kind < 0.6 else _drawn_sunset(random, land)
    if happens(random, 0.5):
        picture = power(saturated(picture, random.uniform(1, 1.8)).clip(0, 1), random.uniform(1, 1.5))
    return plain(with_glow(random, picture) if happens(random, 0.35) else picture)


def starry_sky(random: Random, _: Album) -> Shot:
    """Most stars are far smaller than a cell, and show only faintly."""
    colour = floats(random.uniform((0.5, 0.75, 1), (1, 1, 1.8)))
    glow = STARRY_SKY.draw_log(random) * LEVEL * (1 + random.uniform(0, 0.9) * (DOWN - 0.5) + random.uniform(0, 0.1) * clouds(random, 5))
    has_star = random.random((SIDE, SIDE)) < log_uniform(random, 0.005, 0.25)
    stars = has_star * random.exponential(log_uniform(random, 0.008, 0.1), (SIDE, SIDE))
    ground = colour * random.uniform(0, 0.4) * float(glow.mean())
    return plain(blend(floats(glow[..., None] * colour + stars[..., None]), ground, _below(random, random.uniform(0.6, 1.15))).clip(0, 1))


def skyline(random: Random, album: Album) -> Shot:
    sky = floats(CITY_SKY.draw_log(random) * LEVEL * np.exp(random.normal(0, 0.3, 3)) * (1 + random.random() * (DOWN - 0.5))[..., None])
    return plain(blend(sky, album.crop(random, "night"), _below(random, random.uniform(0.25, 0.8))))


def lights_on_black(random: Random, album: Album) -> Shot:
    """A moon or a few lamps, and nothing else to see."""
    picture = np.ones((SIDE, SIDE, 3), np.float32) * floats(BLACK_SKY.draw_log(random) * LEVEL * random.uniform(0.8, 1.25, 3))
    is_moon = happens(random, 0.6)
    for _ in range(1 if is_moon else random.integers(1, 6)):
        x, y, radius = random.uniform(0.1, 0.9), random.uniform(0.12, 0.8), log_uniform(random, 0.015, 0.3 if is_moon else 0.07)
        distance = np.hypot((ACROSS - x) * random.uniform(0.75, 1.6), DOWN - y) / radius
        colour = 1 - random.uniform(0, 0.15 if is_moon else 0.6) * floats([0, 0.4, 1])
        glow = log_uniform(random, 0.0003, 0.05 if is_moon else 0.5) / (1 + distance ** 2)
        surface = random.uniform(0.45, 0.95 if is_moon else 1.3) * (1 + random.uniform(0, 0.15) * clouds(random, 24))
        picture = blend(picture + glow[..., None] * colour, surface[..., None] * colour, ramp((distance - 1) * radius * SIDE, 0.5, -0.5))
    return plain(picture.clip(0, 1), ramp(luma(picture), 0.2, 0.4))


def _drawn_sunset(random: Random, ground: Array) -> Array:
    horizon = random.uniform(0.35, 0.9)
    distance = np.hypot((ACROSS - random.random()) / random.uniform(0.8, 3), DOWN - horizon + random.uniform(0, 0.25))
    streaks = resize(floats(random.normal(size=(int(random.integers(6, 30)), int(random.integers(3, 10))))), SIDE)
    glow = (np.exp(-distance / random.uniform(0.12, 0.5)) * (1 + random.uniform(0.02, 0.35) * streaks)).clip(0, 1)
    near, far = floats(random.uniform(*SUNSET_GLOW)), floats(random.uniform(*(DUSK_SKY if happens(random, 0.4) else RED_SKY)))
    sky, land = blend(far, near, glow), ground * (near + far) / 2 * log_uniform(random, 0.1, 0.9)
    if happens(random, 0.4):
        mirrored = sky[(2 * horizon * SIDE - np.arange(SIDE)).clip(0, SIDE - 1).astype(np.intp)]
        land = mirrored * random.uniform(0.5, 0.9) * (0.5 + luma(ground) + 0.1 * streaks)[..., None]
    return blend(sky, land, _below(random, horizon)).clip(0, 1)


def _below(random: Random, horizon: float) -> Array:
    return ramp(DOWN - horizon + random.uniform(0, 0.06) * clouds(random, int(random.integers(4, 30)))[:1], 0, 0.015)
