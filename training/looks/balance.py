"""How the network's outputs correct a colour cast. CastEstimate.cs and Balance.cs in the core do the same."""
from dataclasses import dataclass, replace

import torch
from torch import Tensor, sigmoid

from looks.features import COLOURFUL, HAS_COLOUR, HIGH, LOW, SUMMARY, TINT_SCALE, TINTS
from looks.look import bounded
from looks.render import END_SLOPE, luma

OUTPUTS = {
    "cast.trust": 5, "cast.tint": 3, "cast.veil": 1, "cast.black": 3, "cast.middle": 3, "cast.rebuilt": 3, "cast.colour": 1,
    "cast.stretch": 3}

# Each guess at the light starts with this much trust, and an output moves that by the second number.
USUAL_TRUST, TRUST_SCALE = 0.12, 0.25

# The bounds of a correction. Tints are logarithms.
HIGH_FLOOR, MOST_OWN_TINT, MOST_BLACK_SHARE, LEAST_RANGE, MOST_OWN_MIDDLE, MOST_MIDDLE = 0.05, 0.6, 1.1, 0.22, 0.8, 0.9
LEAST_REBUILT, MOST_REBUILT, MOST_COLOUR_STOPS = -0.3, 0.85, 0.6

# Those of the stretch: the share of the range that it leaves, and the share by which colour grows.
LEAST_FILLED, MOST_RESTORED_COLOUR = 0.42, 0.4

# Red and blue borrow from green, with this share of their own mean; from luma, deep blue water would turn purple.
SIDES_IN_DONOR = 0.15

# A channel that is near white is not lowered by more than this many times what it lacks: it may have burnt out.
BURNT_SLOPE = 3


@dataclass(frozen=True)
class Balance:
    """A row for each picture, and a column for each channel."""

    rebuilt: Tensor
    black: Tensor
    white: Tensor
    middle: Tensor
    colour: Tensor

    @staticmethod
    def read(out: dict[str, Tensor], summary: Tensor, restoring: Tensor) -> "Balance":
        has_colour, low, burnt = summary[:, HAS_COLOUR], summary[:, LOW], summary[:, SUMMARY:]
        guesses = torch.cat([summary[:, TINTS].view(-1, 4, 3) / TINT_SCALE, (summary[:, HIGH] + HIGH_FLOOR).log()[:, None]], 1)
        tint = ((USUAL_TRUST + TRUST_SCALE * out["cast.trust"])[..., None] * guesses).sum(1) + MOST_OWN_TINT * bounded(out["cast.tint"])

        # The gains leave the mean colour's luma as it was.
        mean = guesses[:, 0].exp()
        white = (burnt * tint.exp() * (luma(mean * torch.exp(-tint)) / luma(mean))[:, None]).clamp(min=LEAST_RANGE)
        borrowed = LEAST_REBUILT + (MOST_REBUILT - LEAST_REBUILT) * sigmoid(out["cast.rebuilt"] - 1)
        darkest = burnt * torch.lerp(low, _donors(low), borrowed).relu()
        black = torch.minimum(MOST_BLACK_SHARE * sigmoid(out["cast.veil"] + out["cast.black"] - 2) * darkest, white - LEAST_RANGE)
        bends = MOST_OWN_MIDDLE * bounded(out["cast.middle"])
        light = Balance(
            has_colour * borrowed, has_colour * black, 1 + has_colour * (white - 1), has_colour * (bends - bends.mean(1, keepdim=True)),
            torch.exp2(has_colour * MOST_COLOUR_STOPS * bounded(out["cast.colour"])))
        return light._stretched(restoring * summary[:, COLOURFUL] * sigmoid(out["cast.stretch"]), summary)

    def keeping_brightness(self, colours: Tensor, weight: Tensor) -> "Balance":
        """Bends all channels alike until the mean luma is what it was."""
        straight = self._straight(colours)
        lacking = luma(colours - _bend(straight, self.middle)) * weight
        common = lacking.sum(1, keepdim=True) / ((luma(straight - straight * straight) * weight).sum(1, keepdim=True) + 1e-6)
        return replace(self, middle=(self.middle + common).clamp(-MOST_MIDDLE, MOST_MIDDLE))

    def apply(self, colours: Tensor) -> Tensor:
        """Colours are by picture, channel and pixel."""
        levelled = _bend(self._straight(colours), self.middle)
        result = torch.lerp(luma(levelled)[:, None], levelled, self.colour[..., None])
        least = 1 - BURNT_SLOPE * (1 - colours)
        ceiling = torch.maximum(result.detach().amax(1, keepdim=True), least.amin(1, keepdim=True))
        return (result + torch.relu(torch.minimum(least, ceiling) - result)).clamp(0, 1)

    def _stretched(self, shares: Tensor, summary: Tensor) -> "Balance":
        """The shares are of the unused range below, of that above, and of the most colour."""
        ends = self._straight(torch.stack([summary[:, LOW], summary[:, HIGH]], 2) * summary[:, SUMMARY:, None])
        below, above = shares[:, :1] * ends[..., 0].amin(1, keepdim=True), shares[:, 1:2] * (1 - ends[..., 1].amax(1, keepdim=True))
        span = (self.white - self.black) * ((1 - LEAST_FILLED) / (below + above + 1e-6)).clamp(max=1)
        colour = self.colour * (1 + MOST_RESTORED_COLOUR * shares[:, 2:])
        return replace(self, black=self.black + below * span, white=self.white - above * span, colour=colour)

    def _straight(self, colours: Tensor) -> Tensor:
        rebuilt = torch.lerp(colours, _donors(colours), self.rebuilt[..., None])
        stretched = (rebuilt - self.black[..., None]) * (1 / (self.white - self.black))[..., None]
        return torch.lerp(torch.nn.functional.hardtanh(stretched, 0, 1), colours, END_SLOPE)


def _donors(colours: Tensor) -> Tensor:
    red, green, blue = colours.unbind(1)
    sides = (red + blue) / 2
    centre = torch.lerp(green, sides, SIDES_IN_DONOR)
    return torch.stack([centre, sides, centre], 1)


def _bend(values: Tensor, middle: Tensor) -> Tensor:
    return values + (values - values * values) * middle[..., None]
