"""What dark pictures should become."""
from typing import NamedTuple

import numpy as np
import torch

from look import KNOTS, Look, render
from pictures import LEVEL, Array, by_channel, floats, luma, ramp


class Finish(NamedTuple):
    """Stock photos have more contrast than a rescued one can bear, and a dark copy does not show how light its original was."""

    mean_level: float
    pull: float
    contrast: float
    white: float
    colour: float

    def apply(self, picture: Array, is_face: bool) -> Array:
        """A face moves less towards the usual mean, since its own tone is part of it."""
        grey = luma(picture)[..., None].clip(1e-3, 0.999)
        odds, own = (grey / (1 - grey)) ** self.contrast, float(grey.mean())
        wanted = own + (self.mean_level * LEVEL - own) * self.pull * (0.5 if is_face else 1)
        for _ in range(3):
            now = float(self._tones(odds[::4, ::4]).mean())
            odds = odds * (wanted / now * (1 - now) / (1 - wanted)) ** 1.25
        tones = self._tones(odds)
        return floats((tones + (picture - grey) * self.colour * (tones / grey).clip(0.96, 1.1)).clip(0, 1))

    def _tones(self, odds: Array) -> Array:
        return floats(self.white * odds / (1 + odds))


VERY_DARK = Finish(mean_level=110, pull=0.6, contrast=1.02, white=0.91, colour=0.88)
UNDER_EXPOSED = Finish(mean_level=136, pull=0.75, contrast=0.97, white=0.99, colour=0.93)
FOR_LIGHTS = Finish(mean_level=135, pull=0.95, contrast=0.68, white=0.98, colour=0.95)


def opened(picture: Array, lighting: Array, share: float) -> Array:
    """What a photo that was taken dark should become: clearly lighter in its shadows, though night stays night."""
    mean = float(luma(picture).mean()) + LEVEL
    most = 1 + 1.8 * ramp(mean, 0.05, 0.1) * (1 - 0.45 * ramp(float(np.quantile(luma(picture), 0.99)), 0.65, 0.9))
    exposure = float(np.clip(0.9 * np.log2(0.85 * (1 - mean) / mean + 1e-3), 0, most))
    toe = [-0.6, -0.2] + [0] * (KNOTS - 2)
    look = Look(*(torch.tensor([values]).float() for values in ([exposure], [0.64], [0.2], [0], [0.2], [0.85], [0] * 3, [0] * 3, toe)))
    colours = torch.from_numpy(by_channel(picture))[None]
    lifted = floats(render(look.scaled(torch.tensor(share ** 0.7)), colours, torch.from_numpy(lighting)[None])[0].T).reshape(picture.shape)

    # The photo's own black gets only some of the lift, or the shadows turn milky.
    before, after = (float(np.quantile(luma(one), 0.02)) + 1e-4 for one in (picture, lifted))
    return floats(lifted * (1 - 0.55 * max(1 - before / after, 0) * np.minimum(after / (luma(lifted) + 1e-4), 1) ** 1.5)[..., None])
