"""How the network's outputs correct a colour cast. CastEstimator.cs and Balance.cs in the core do the same."""
from dataclasses import dataclass, replace

import torch
from torch import Tensor

from auto.render import END_SLOPE, ramp
from common.features import HAS_COLOUR, HIGH, KEY, LOW, SUMMARY, TINT_SCALE, TINTS
from common.pictures import LEVEL, LUMA

PARTS = [5, 3, 1, 1, 3, 3, 3, 1]
OUTPUTS = sum(PARTS)

# Each guess at the light starts with this much trust, and an output moves that by the second number.
USUAL_TRUST, TRUST_SCALE = 0.12, 0.25

# The bounds of a correction. Tints and gains are logarithms.
HIGH_FLOOR = 0.05
MOST_OWN_TINT = 0.6
MOST_WHITE_GAIN = 0.6
MOST_BLACK_SHARE = 1.1
LEAST_RANGE = 0.22
MOST_OWN_MIDDLE = 0.8
MOST_MIDDLE = 0.9
LEAST_REBUILT, MOST_REBUILT = -0.3, 0.85
LEAST_COLOUR, MOST_COLOUR = 0.8, 1.8
USUAL_COLOUR = -1.4

# Red and blue borrow from green, with this share of their own mean; from luma, deep blue water would turn purple.
SIDES_IN_DONOR = 0.15

# A channel that is near white is not lowered by more than this many times what it lacks: it may have burnt out.
BURNT_SLOPE = 3

# The share of the unused range that is taken back grows with the most that a channel is rebuilt.
REBUILT_FROM, REBUILT_TO, FILLED_IF_REBUILT, LIGHTEST, LEAST_FILLED = 0.3, 0.6, 0.65, 0.97, 0.55

# It also grows with the colour that middle grey gets, except in a picture so light that it is meant to be pale.
CAST_FROM, CAST_TO, FILLED_IF_CAST, USUAL_KEY, HIGH_KEY = 0.04, 0.16, 0.85, 0.5, 0.7

# A picture whose black lies this high was faded, and the network has stretched it already.
USUAL_BLACK, FADED_BLACK = 0.08, 0.2


@dataclass(frozen=True)
class Balance:
    """A row for each picture, and a column for each channel."""

    rebuilt: Tensor
    black: Tensor
    white: Tensor
    middle: Tensor
    colour: Tensor

    @staticmethod
    def read(outputs: Tensor, summary: Tensor) -> "Balance":
        trust, own_tint, gain, veil, own_black, middle, rebuilt, colour = outputs.split(PARTS, 1)
        has_colour, high, burnt = summary[:, HAS_COLOUR], summary[:, HIGH], summary[:, SUMMARY:]
        guesses = torch.cat([summary[:, TINTS].view(-1, 4, 3) / TINT_SCALE, (high + HIGH_FLOOR).log()[:, None]], 1)
        tint = ((USUAL_TRUST + TRUST_SCALE * trust)[..., None] * guesses).sum(1) + MOST_OWN_TINT * torch.tanh(own_tint / 2)

        # The gains leave the mean colour's luma as it was.
        mean = guesses[:, 0].exp()
        tint = tint + (luma(mean * torch.exp(-tint)) / luma(mean)).log()[:, None]
        room = (-high.amax(1, keepdim=True).clamp(min=LEVEL).log()).clamp(max=MOST_WHITE_GAIN)
        white = (burnt * torch.exp(tint - torch.sigmoid(gain - 2) * room)).clamp(min=LEAST_RANGE)
        borrowed, low = LEAST_REBUILT + (MOST_REBUILT - LEAST_REBUILT) * torch.sigmoid(rebuilt - 1), summary[:, LOW]
        darkest = burnt * torch.lerp(low, _donors(low), borrowed).relu()
        black = torch.minimum(MOST_BLACK_SHARE * torch.sigmoid(veil + own_black - 1) * darkest, white - LEAST_RANGE)
        bends = MOST_OWN_MIDDLE * torch.tanh(middle / 2)
        return Balance(
            has_colour * borrowed, has_colour * black, 1 + has_colour * (white - 1), has_colour * (bends - bends.mean(1, keepdim=True)),
            1 + has_colour * (LEAST_COLOUR - 1 + (MOST_COLOUR - LEAST_COLOUR) * torch.sigmoid(colour + USUAL_COLOUR)))

    def filling_the_range(self, summary: Tensor) -> "Balance":
        """A photo that had a strong cast comes out flat, so it is stretched. This follows the network, and is not trained through."""
        ends = self._straight(torch.stack([summary[:, LOW], summary[:, HIGH]], 2) * summary[:, SUMMARY:, None])
        grey = bend(self._straight(torch.full_like(ends[..., :1], 0.5)), self.middle)
        cast = ramp(grey.amax(1) - grey.amin(1), CAST_FROM, CAST_TO) * ramp(summary[:, KEY], HIGH_KEY, USUAL_KEY)
        cast = cast * ramp(self.black.amax(1, keepdim=True), FADED_BLACK, USUAL_BLACK)
        rebuilt = ramp(self.rebuilt.amax(1, keepdim=True), REBUILT_FROM, REBUILT_TO)
        share = torch.maximum(FILLED_IF_REBUILT * rebuilt, FILLED_IF_CAST * cast)
        low, high = share * ends[..., 0].amin(1, keepdim=True), 1 - share * (1 - ends[..., 1].amax(1, keepdim=True) / LIGHTEST).relu()
        span, scale = self.white - self.black, ((1 - LEAST_FILLED) / (low + 1 - high + 1e-6)).clamp(max=1)
        return replace(self, black=self.black + scale * low * span, white=self.white - scale * (1 - high) * span)

    def keeping_brightness(self, colours: Tensor, weight: Tensor) -> "Balance":
        """Bends all channels alike until the mean luma is what it was."""
        straight = self._straight(colours)
        lacking = luma(colours - bend(straight, self.middle)) * weight
        common = lacking.sum(1, keepdim=True) / ((luma(straight - straight * straight) * weight).sum(1, keepdim=True) + 1e-6)
        return replace(self, middle=(self.middle + common).clamp(-MOST_MIDDLE, MOST_MIDDLE))

    def apply(self, colours: Tensor) -> Tensor:
        """Colours are by picture, channel and pixel."""
        levelled = bend(self._straight(colours), self.middle)
        grey = luma(levelled)[:, None]
        result = grey + (levelled - grey) * self.colour[..., None]
        least = 1 - BURNT_SLOPE * (1 - colours)
        ceiling = torch.maximum(result.amax(1, keepdim=True), least.amin(1, keepdim=True))
        return torch.maximum(result, torch.minimum(least, ceiling)).clamp(0, 1)

    def _straight(self, colours: Tensor) -> Tensor:
        rebuilt = torch.lerp(colours, _donors(colours), self.rebuilt[..., None])
        stretched = (rebuilt - self.black[..., None]) / (self.white - self.black)[..., None]
        return torch.lerp(stretched.clamp(0, 1), colours, END_SLOPE)


def _donors(colours: Tensor) -> Tensor:
    red, green, blue = colours.unbind(1)
    sides = (red + blue) / 2
    centre = torch.lerp(green, sides, SIDES_IN_DONOR)
    return torch.stack([centre, sides, centre], 1)


def bend(values: Tensor, middle: Tensor) -> Tensor:
    return values + (values - values * values) * middle[..., None]


def luma(colours: Tensor) -> Tensor:
    return colours[:, 0] * LUMA[0] + colours[:, 1] * LUMA[1] + colours[:, 2] * LUMA[2]
