"""Simulated faults. Each takes a finished photo and returns what the camera would have made of it in worse light."""
import io
from dataclasses import dataclass

import numpy as np
from PIL import Image

from pictures import (
    ACROSS, DOWN, LEVEL, SIDE, Array, Random, blend, blob, clouds, floats, from_image, log_uniform, luma, ramp, resize, to_image)

GRAIN = floats(np.random.default_rng(0).normal(size=(2 * SIDE, 2 * SIDE, 3)))


@dataclass(frozen=True)
class Camera:
    """A power curve with a shoulder, which would reach `top` if it did not clip at 1."""

    gamma: float
    shoulder: float
    top: float

    @staticmethod
    def draw(random: Random) -> "Camera":
        return Camera(random.uniform(1.3, 2.3), log_uniform(random, 0.8, 2.5), 1 + log_uniform(random, 0.003, 0.12))

    def light(self, picture: Array) -> Array:
        bent = (picture.clip(1e-3, 1) * (1 / self.top)) ** (self.gamma * self.shoulder)
        return floats((bent / (1 - bent)) ** (1 / self.shoulder))

    def develop(self, light: Array) -> Array:
        bent = light ** self.shoulder
        return floats(np.minimum((bent / (1 + bent)) ** (1 / (self.gamma * self.shoulder)) * self.top, 1))

    def expose_to(self, light: Array, mean: float) -> Array:
        """Developed at the exposure that gives about this mean."""
        sample, gain = light[::8, ::8], 1.0
        for _ in range(4):
            now = min(float(luma(self.develop(sample * gain)).mean()), 0.995)
            gain *= (mean / now * ((1 - now) / (1 - mean)) ** 0.7) ** self.gamma
        return self.develop(light * gain)


def scene_light(random: Random, camera: Camera, picture: Array, most: float) -> Array:
    """A finished photo has had its sky toned down and its shade opened; this gives up to `most` stops of that back."""
    tones = luma(picture)
    areas = resize(resize(tones, int(random.integers(5, 24))), SIDE)
    lighting = areas + (tones - areas) * random.uniform(0.2, 0.8)
    stops = (lighting - lighting.mean()) * random.uniform(0.2 * most, most)
    return floats(camera.light(picture) * np.exp2(stops)[..., None])


def _truer_colour(random: Random, dark: Array, picture: Array) -> Array:
    """Raw converters keep hue and saturation better than a curve on each channel does."""
    true = (picture + LEVEL) * (luma(dark) / (luma(picture) + LEVEL))[..., None]
    return floats(dark + (true - dark) * random.uniform(0.2, 1))


def very_dark(random: Random, picture: Array) -> Array:
    if random.random() < 0.15:
        return floats(picture * (log_uniform(random, 5, 36) * LEVEL / float(luma(picture).mean())))
    camera = Camera(random.uniform(1.3, 2.1), log_uniform(random, 1, 3), 1 + log_uniform(random, 0.02, 0.25))
    light = scene_light(random, camera, picture, 2) * floats(np.exp(random.normal(0, 0.12, 3)))
    mean = log_uniform(random, 2, 36) * LEVEL
    dark = camera.expose_to(light, mean)

    # Cameras exaggerate colour near black.
    dark = _truer_colour(random, dark, picture)
    grey = luma(dark)[..., None]
    dark = np.maximum(grey + (dark - grey) * (1 + random.uniform(0, 3) / (1 + (grey / (11 * LEVEL)) ** 2)), 0)
    toe = min(random.uniform(0, 6) * LEVEL, 0.4 * mean)
    dark = dark * dark / (dark + toe + 1e-6)
    if random.random() < 0.8:
        # White balance multiplies the black level's error, mostly leaving red and blue under green.
        dark = dark + floats(random.normal((-0.6, 0.2, -0.6), (0.6, 0.2, 0.6))) * LEVEL
    return dark


def under_exposed(random: Random, picture: Array) -> Array:
    camera = Camera.draw(random)
    mean = min(random.uniform(15, 78) * LEVEL, 0.7 * float(luma(picture).mean()))
    if random.random() < 0.2:
        return floats(picture * (mean / float(luma(picture).mean())))
    black = floats(random.uniform(0, 3 if random.random() < 0.9 else 28) + random.normal(0, 0.7, 3)) * LEVEL
    return floats(black + (1 - black) * _truer_colour(random, camera.expose_to(scene_light(random, camera, picture, 6), mean), picture))


def exposed_for_lights(random: Random, picture: Array) -> Array:
    """For a sky or a window, which leaves the rest all but black. Unlike in a dim room, its colour is true."""
    camera = Camera.draw(random)
    light, flare = scene_light(random, camera, picture, 12), random.uniform(0, 6) * LEVEL
    return flare + _truer_colour(random, camera.expose_to(light, random.uniform(11, 34) * LEVEL), picture)


def pushed(random: Random, picture: Array) -> Array:
    """By an editor's exposure slider, which never quite clips."""
    camera = Camera(random.uniform(1, 1.8), 1, 1.002)
    return camera.develop(camera.light(picture) * 2 ** (camera.gamma * random.uniform(1.35, 2)))


def over_exposed(random: Random, picture: Array) -> Array:
    camera = Camera.draw(random)
    mean = float(luma(picture).mean())
    wanted = min(mean + random.uniform(40, 80) * LEVEL, (mean + 3) / 4)
    if random.random() < 0.2:
        camera, wanted = Camera(camera.gamma, log_uniform(random, 0.7, 1.3), random.uniform(1.02, 1.08)), max(wanted, random.uniform(0.82, 0.93))
    flare = random.uniform(0, 0.15)
    return flare + (1 - flare) * camera.expose_to(scene_light(random, camera, picture, 6.5), (wanted - flare) / (1 - flare))


def backlit(random: Random, picture: Array) -> Array:
    camera = Camera.draw(random)
    if random.random() < 0.8:
        tones = resize(resize(luma(picture), 40), SIDE) - random.uniform(0, 0.5) * DOWN
        split = float(np.quantile(tones[::4, ::4], random.uniform(0.35, 0.8)))
        shade = ramp(tones, split + 0.06, split - 0.06)
    else:
        shade = blob(random, random.uniform(0, 1), 1, random.uniform(0.8, 3), random.uniform(0.4, 0.7))
    stops = random.uniform(-0.3, 0.6) - shade * camera.gamma * random.uniform(1.6, 3)
    return camera.develop(camera.light(picture) * np.exp2(stops)[..., None])


def at_night(random: Random, picture: Array) -> Array:
    """Lit by a few lamps, in whose light the exposure is right."""
    pools = floats(sum(
        1 / (1 + (np.hypot(ACROSS - random.uniform(0.15, 0.85), DOWN - random.uniform(0.2, 0.75)) / random.uniform(0.05, 0.22)) ** 3)
        for _ in range(random.integers(1, 4))))
    lit = picture ** random.uniform(1.3, 2.5) * (pools + log_uniform(random, 0.005, 0.06))[..., None]
    return floats(np.minimum(lit * (random.uniform(0.8, 1.5) / np.quantile(lit[::2, ::2], 0.997)), 1))


def hazy(random: Random, picture: Array) -> Array:
    veil = floats(random.uniform(0.5, 0.85) + random.normal(0, 0.012, 3))
    thickness = random.uniform(0.45, 0.72) + 0.04 * clouds(random, 3) + random.uniform(0, 0.2) * (0.5 - DOWN)
    return blend(picture, veil, thickness.clip(0, 0.9))


def record(random: Random, picture: Array, noise: float) -> Array:
    """Noise, rounding and perhaps JPEG. The noise is weak because each pixel here stands for many."""
    top, left = random.integers(SIDE, size=2)
    grain = GRAIN[top:top + SIDE, left:left + SIDE]
    if np.array_equal(picture[::8, ::8, 0], picture[::8, ::8, 2]):
        grain = grain[..., :1]
    image = to_image(picture + grain * (random.uniform(0, noise) * LEVEL))
    if random.random() < 0.15:
        file = io.BytesIO()
        image.save(file, "JPEG", quality=int(random.integers(88, 99)))
        image = Image.open(file)
    return from_image(image)
