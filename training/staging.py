"""Generated scenes that the training photos have too few of."""
import numpy as np

from pictures import ACROSS, DOWN, LEVEL, SIDE, Array, Random, blend, blob, clouds, figure, floats, log_uniform, luma, ramp, resize


def on_backdrop(random: Random, subject: Array, is_face: bool) -> Array:
    """A studio shot: mostly on a pale or white backdrop, sometimes on black."""
    level = random.uniform(0, 0.03) if random.random() < 0.08 else random.uniform(0.68, 1.1)
    tint = 0.02 if random.random() < 0.75 else 0.2
    falloff = random.uniform(0, 0.35) * ((ACROSS - 0.5) ** 2 + (DOWN - random.uniform(0.3, 0.8)) ** 2)
    backdrop = ((level * (1 - falloff))[..., None] * floats(1 - np.abs(random.normal(0, tint, 3)))).clip(0, 1)
    side = int(SIDE * random.uniform(0.45, 0.95))
    left, top = int((SIDE - side) * random.uniform(0.3, 0.7)), int((SIDE - side) * random.uniform(0.25, 0.6))
    small = np.dstack([resize(np.ascontiguousarray(subject[..., channel]), side) for channel in range(3)])
    placed = np.pad(small, ((top, SIDE - side - top), (left, SIDE - side - left), (0, 0)), "reflect")
    x, y, radius = (left + side / 2) / SIDE, (top + side / 2) / SIDE, side / SIDE / 2
    if is_face:
        shirt = floats(random.uniform(0.85, 1) if random.random() < 0.6 else random.uniform(0.05, 0.9, 3))
        cloth = (shirt * (1 + 0.02 * clouds(random, 12))[..., None]).clip(0, 1)
        backdrop = blend(backdrop, cloth, blob(random, x, 1.1, radius * 1.5, 1.1 - y - radius * 0.85))
    return blend(backdrop, placed, blob(random, x, y, radius * random.uniform(0.6, 0.8 if is_face else 1.1), radius))


def darker_skin(random: Random, face: Array) -> Array:
    """The training photos have few dark faces. These keep their sheen, as well-lit ones do."""
    tones = luma(face)[..., None] + 1e-3
    middle = float(np.median(tones[SIDE // 4:-SIDE // 4, SIDE // 4:-SIDE // 4]))
    wanted = min(random.uniform(52, 95) * LEVEL, middle)
    gain = wanted * (1 - middle) / (middle * (1 - wanted) + 1e-3)
    return floats(face * gain / (1 + (gain - 1) * tones)).clip(0, 1)


def against(random: Random, subject: Array, background: Array) -> tuple[Array, Array]:
    """A figure in its own shadow before a bright scene, and the same with enough light on it."""
    outline, dark = figure(random), subject ** random.uniform(1, 1.4)
    dark = dark * (random.uniform(6, 32) * LEVEL / float(luma(dark).mean()))
    return blend(background, dark, outline), blend(background, np.minimum(4.2 * dark, 0.8 * subject), outline)


def with_sun(random: Random, picture: Array) -> Array:
    """The sun burns out in a well-exposed photo too."""
    distance = np.hypot(ACROSS - random.uniform(0.1, 0.9), DOWN - random.uniform(0.05, 0.5)) / random.uniform(0.05, 0.3)
    return floats(np.minimum(picture + (random.uniform(0.7, 1.5) * np.exp(-distance ** 2))[..., None], 1))


def nothing(random: Random) -> Array:
    """A frame that holds only noise."""
    return floats(random.uniform(0, 5) + random.uniform(0, 1.2) * random.normal(size=(SIDE, SIDE, 3))) * LEVEL


def patch(random: Random) -> Array:
    """One shade all over."""
    shade = log_uniform(random, 12, 200) * LEVEL * np.exp(random.normal(0, 0.15, 3) * (random.random() < 0.7))
    return floats(np.ones((SIDE, SIDE, 3)) * shade.clip(0, 1))


def lights_on_black(random: Random) -> Array:
    """A moon or a few lamps, and nothing else to see."""
    picture = np.ones((SIDE, SIDE, 3), np.float32) * floats(log_uniform(random, 0.3, 14) * LEVEL * random.uniform(0.8, 1.25, 3))
    is_moon = random.random() < 0.6
    for _ in range(1 if is_moon else random.integers(1, 6)):
        x, y = random.uniform(0.1, 0.9), random.uniform(0.12, 0.8)
        radius = log_uniform(random, 0.015, 0.3 if is_moon else 0.07)
        distance = np.hypot((ACROSS - x) * random.uniform(0.75, 1.6), DOWN - y) / radius
        colour = floats([1, 1, 1]) - random.uniform(0, 0.15 if is_moon else 0.6) * floats([0, 0.4, 1])
        glow = log_uniform(random, 0.0003, 0.05 if is_moon else 0.5) / (1 + distance ** 2)
        surface = random.uniform(0.45, 0.95 if is_moon else 1.3) * (1 + random.uniform(0, 0.15) * clouds(random, 24))
        disc = ramp(distance, 1.05, 0.95)
        if is_moon and random.random() < 0.3:
            disc *= ramp(np.hypot(ACROSS - x - radius * random.uniform(0.5, 1.4), DOWN - y) / radius, 0.9, 1.1)
        picture = blend(picture + glow[..., None] * colour, surface[..., None] * colour, disc)
    return picture.clip(0, 1)
