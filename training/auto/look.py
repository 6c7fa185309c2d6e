"""A look, and how the network's outputs give one. Look.cs and Verdict.cs in the core do the same."""
from dataclasses import dataclass

import torch
from torch import Tensor

from common.features import HAS_COLOUR, HIGH, LOW, STOPS, SUMMARY, TINT_SCALE, TINTS
from common.pictures import LEVEL

CURVE_KNOTS = 11
FIRST_KNOT = -5.5
KNOT_SPACING = 1.1

# The first output is whether the picture is a photo.
PARTS = [1, 1, CURVE_KNOTS - 1, 2, 3, 1, 4, 3, 3, 3, 1, 3, 1, 1, 3]
OUTPUTS = sum(PARTS)

# The exposure starts from this share of the stops that a dark picture lacks, beyond the first.
DARK_SHARE = 0.7

# A look that pulls this knot down by these stops takes burnt highlights to white first, or they would turn grey.
HIGHLIGHT_KNOT, FULL_PULL = 8, 0.4

# The bounds of a look. Slopes and gains are logarithms.
STEEPEST_STOPS = 1.6
BLACK_TINT = 0.4
BLACK_ERROR = 3 * LEVEL
LEAST_RANGE = 0.3
MOST_WHITE_GAIN = 0.6
MOST_TINT_SHARE = 0.6
MOST_OWN_TINT = 0.4
MOST_MIDDLE = 0.5
MOST_REBUILT = 0.65
MOST_DETAIL = 0.65
MOST_COLOUR_STOPS = 0.9
MOST_WARM_RESTRAINT = 0.4
LEAST_COLOUR_LOSS = 0.92
MOST_COLOUR_LOSS = 0.99


@dataclass(frozen=True)
class Look:
    """A row for each picture. Detail and colour are given for shadows, mid-tones and highlights."""

    burnt: Tensor
    rebuilt: Tensor
    black: Tensor
    white: Tensor
    middle: Tensor
    exposure: Tensor
    curve: Tensor
    detail: Tensor
    kept_detail: Tensor
    colour: Tensor
    warm_restraint: Tensor
    colour_loss: Tensor

    @staticmethod
    def read(outputs: Tensor, summary: Tensor) -> "Look":
        _, exposure, slopes, veil, own_black, gain, trust, own_tint, *rest = outputs.split(PARTS, 1)
        middle, detail, kept, colour, warm, loss, rebuilt = rest
        has_colour, low = summary[:, HAS_COLOUR], summary[:, LOW]

        # White balance only raises channels, so that what has burnt out stays white.
        guesses = summary[:, TINTS].view(-1, 4, 3) / TINT_SCALE
        tint = has_colour * ((MOST_TINT_SHARE * torch.sigmoid(trust - 2)[..., None] * guesses).sum(1) + MOST_OWN_TINT * _bounded(own_tint))
        room = -summary[:, HIGH].amax(1, keepdim=True).clamp(min=LEVEL).log()
        white = torch.exp(tint - tint.amax(1, keepdim=True) - torch.sigmoid(gain) * room.clamp(max=MOST_WHITE_GAIN)).clamp(min=LEAST_RANGE)

        # The black points are shares of the darkest tones, so that they cannot swallow much.
        common = low.amin(1, keepdim=True)
        own = torch.sigmoid(veil[:, 1:] - 1) * (low - common) + BLACK_TINT * common * _bounded(own_black)
        black = torch.sigmoid(veil[:, :1]) * common + has_colour * (own + BLACK_ERROR * torch.sigmoid(own_black - 2))

        steps = KNOT_SPACING * (torch.exp2(STEEPEST_STOPS * _bounded(slopes)) - 1)
        curve = torch.nn.functional.pad(steps.cumsum(1), (1, 0))
        middle = has_colour * MOST_MIDDLE * _bounded(middle)
        exposure, curve = exposure + DARK_SHARE * torch.relu(summary[:, STOPS] - 1), curve - curve[:, CURVE_KNOTS // 2, None]
        pull = (-(exposure + curve[:, HIGHLIGHT_KNOT, None]) / FULL_PULL).detach().clamp(0, 1)
        return Look(
            1 - pull * (1 - summary[:, SUMMARY:]), has_colour * MOST_REBUILT * torch.sigmoid(2 * rebuilt - 3.5),
            torch.minimum(torch.relu(black), white - LEAST_RANGE), white, middle - middle.mean(1, keepdim=True),
            exposure, curve, MOST_DETAIL * torch.sigmoid(detail - 1), torch.sigmoid(kept),
            torch.exp2(MOST_COLOUR_STOPS * _bounded(colour)),
            MOST_WARM_RESTRAINT * _bounded(warm), LEAST_COLOUR_LOSS + (MOST_COLOUR_LOSS - LEAST_COLOUR_LOSS) * torch.sigmoid(loss))


def _bounded(x: Tensor) -> Tensor:
    return torch.tanh(x / 2)
