"""A simulated camera: its curve, and what it records."""
from dataclasses import dataclass

import numpy as np

from common.pictures import LEVEL, SIDE, Array, Random, Span, floats, from_image, happens, is_grey, luma, power, resize, to_image

GAMMA, SHOULDER, HEADROOM = Span(1.3, 2.3), Span(0.8, 2.5), Span(0.003, 0.12)

# How many areas across a picture were lit differently, and how much of the detail within them counts as lighting too.
AREAS, DETAIL_AS_LIGHTING = Span(5, 24), Span(0.2, 0.8)
NOISE, ROUNDED_CHANCE = Span(0, 0.5), 0.15
GRAIN = floats(np.random.default_rng(0).normal(size=(2 * SIDE, 2 * SIDE, 3)))


@dataclass(frozen=True)
class Camera:
    """A power curve with a shoulder, which would reach `top` if it did not clip at 1."""

    gamma: float
    shoulder: float
    top: float

    @staticmethod
    def draw(random: Random, gamma: Span = GAMMA, shoulder: Span = SHOULDER, headroom: Span = HEADROOM) -> "Camera":
        return Camera(gamma.draw(random), shoulder.draw_log(random), 1 + headroom.draw_log(random))

    def light(self, picture: Array) -> Array:
        bent = power(picture.clip(1e-3, 1) * (1 / self.top), self.gamma * self.shoulder)
        return power(bent / (1 - bent), 1 / self.shoulder)

    def scene_light(self, random: Random, picture: Array, most: float) -> Array:
        """A finished photo has had its sky toned down and its shade opened; this gives up to `most` stops of that back."""
        tones = luma(picture)
        areas = resize(resize(tones, int(AREAS.draw(random))), SIDE)
        lighting = areas + (tones - areas) * DETAIL_AS_LIGHTING.draw(random)
        stops = (lighting - lighting.mean()) * random.uniform(0.2 * most, most)
        return floats(self.light(picture) * np.exp2(stops)[..., None])

    def develop(self, light: Array) -> Array:
        bent = power(light, self.shoulder)
        return floats(np.minimum(power(bent / (1 + bent), 1 / (self.gamma * self.shoulder)) * self.top, 1))

    def expose_to(self, light: Array, mean: float) -> Array:
        """Developed at the exposure that gives about this mean."""
        sample, gain = light[::4, ::4], 1.0
        for _ in range(4):
            now = min(float(luma(self.develop(sample * gain)).mean()), 0.995)
            gain *= (mean / now * ((1 - now) / max(1 - mean, 1e-6)) ** 0.7) ** self.gamma
        return self.develop(light * gain)


def record(random: Random, picture: Array, noise: float) -> Array:
    """Each cell stands for many pixels, so its noise is weak, and it is seldom a whole number of levels."""
    top, left = random.integers(SIDE, size=2)
    grain = GRAIN[top:top + SIDE, left:left + SIDE, :1 if is_grey(picture) else 3]
    noisy = floats(picture + grain * (noise * NOISE.draw(random) * LEVEL)).clip(0, 1)
    return from_image(to_image(noisy)) if happens(random, ROUNDED_CHANCE) else noisy
