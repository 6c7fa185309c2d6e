"""A look, and a differentiable model of what Auto Enhance's renderer does with one."""
from dataclasses import dataclass, fields

import numpy as np
import torch
from torch import Tensor

from pictures import Array, brightest, floats, luma

KNOTS, FIRST_KNOT, KNOT_SPACING = 11, -5.5, 1.1
OUTPUTS = 13 + KNOTS - 1
SOFTNESS, COLOUR_FLOOR = 1 / 64, 0.06


@dataclass(frozen=True)
class Look:
    """A row for each picture. All zeros change nothing. Verdict.cs in the core reads the network's outputs in the same way."""

    exposure: Tensor
    shadows: Tensor
    highlights: Tensor
    saturation: Tensor
    roll_off: Tensor
    colour_loss: Tensor
    black: Tensor
    cast: Tensor
    curve: Tensor

    @staticmethod
    def read(outputs: Tensor, summary: Tensor) -> "Look":
        _, exposure, shadows, highlights, saturation, roll_off, loss, black, cast, slopes = outputs.split([1] * 7 + [3, 3, KNOTS - 1], 1)
        exposure = exposure + 0.7 * summary[:, :1]

        # A cast is corrected only in proportion to the lift, and never in a grey photo.
        colour = ((exposure.detach() - 1) / 2).clamp(0, 1) * summary[:, 1:2]
        cast = 0.12 * torch.tanh(0.5 * cast)
        steps = KNOT_SPACING * (torch.exp2(1.3 * torch.tanh(0.5 * slopes)) - 1)
        curve = torch.nn.functional.pad(steps.cumsum(1), (1, 0))
        return Look(
            exposure, 0.75 * torch.sigmoid(shadows - 1), 0.6 * torch.sigmoid(highlights - 1), 0.8 * torch.tanh(0.5 * saturation),
            torch.sigmoid(roll_off) * (1 - 0.28 * exposure.detach().clamp(0, 3)), 0.82 + 0.13 * torch.sigmoid(loss),
            colour * torch.tanh(0.5 * black) * (3 / 255), colour * (cast - cast.mean(1, keepdim=True)), curve - curve[:, KNOTS // 2, None])

    def scaled(self, share: Tensor) -> "Look":
        return Look(*(getattr(self, field.name) * share for field in fields(self)))


def lighting_of(picture: Array) -> Array:
    """Stands in for the bilateral grid: each pixel's lightness, averaged with similar ones nearby."""
    lightness = (luma(picture) + brightest(picture)) / 2
    floor = min(SOFTNESS, float(lightness.mean()) / 20) + 1e-4
    tones = np.log2((lightness + floor) / (1 - lightness + SOFTNESS))
    padded, side = np.pad(tones, 3, "symmetric"), len(tones)
    near = np.stack([padded[y:y + side, x:x + side] for y in (0, 2, 3, 4, 6) for x in (0, 2, 3, 4, 6)])
    weight = np.exp(-0.41 * (near - tones) ** 2)
    odds = np.exp2((near * weight).sum(0) / weight.sum(0))
    return floats(((odds * (1 + SOFTNESS) - floor) / (1 + odds)).clip(0, 1))


def hinge(x: Tensor) -> Tensor:
    return (x + 1).clamp(0, 2) ** 2 / 4 + torch.relu(x - 1)


def area_gain(look: Look, tone: Tensor) -> Tensor:
    return look.shadows * (hinge(-0.4 - tone) - hinge(-4.4 - tone)) - look.highlights * hinge(tone - 0.8)


def render(look: Look, colours: Tensor, lighting: Tensor) -> Tensor:
    """Colours are by picture, channel and pixel; lighting by picture and pixel."""
    lit = (_luma(colours) * 128).clamp(max=1)[:, None]
    colours = torch.relu(colours + (1 - colours) * (look.cast[..., None] * colours + look.black[..., None] * lit))
    y, most = _luma(colours), colours.amax(1).detach()
    exposure = torch.exp2(look.exposure)

    position = ((_tone((y + most) / 2, exposure) - FIRST_KNOT) / KNOT_SPACING).clamp(0, KNOTS - 1.001)
    knot = position.long()
    curve = torch.lerp(look.curve.gather(1, knot), look.curve.gather(1, knot + 1), position - knot)
    gain = torch.exp2(look.exposure + curve + area_gain(look, _tone(lighting, exposure)))

    compression = 1 / (gain * y + 1 - y)
    ratio = gain * compression
    scale = ratio - torch.relu(ratio - 1) * (look.colour_loss * COLOUR_FLOOR ** 2) / (most * most + COLOUR_FLOOR ** 2)
    scale = scale * (1 + look.roll_off * (compression - 1)) * torch.exp2(look.saturation)
    limit = torch.lerp(torch.ones_like(y), ratio.detach().clamp(max=1).square(), (5 * y.detach() - 3.6).clamp(0, 1))
    scale = scale - torch.relu(scale - limit) * ((most - 0.965) / 0.03).clamp(0, 1)
    return ((colours - y[:, None]) * scale[:, None] + (y * ratio)[:, None]).clamp(0, 1)


def _luma(colours: Tensor) -> Tensor:
    red, green, blue = colours.unbind(1)
    return 0.299 * red + 0.587 * green + 0.114 * blue


def _tone(lightness: Tensor, gain: Tensor) -> Tensor:
    light, dark = lightness * gain, 1 - lightness
    softness = (light + dark) * SOFTNESS
    return torch.log2((light + softness) / (dark + softness))
