"""Auto Enhance's look, and how the network's outputs give one. Look.cs and Verdict.cs in the core do the same."""
from dataclasses import dataclass

import torch
from torch import Tensor, sigmoid

from common.pictures import LEVEL
from looks.features import HAS_COLOUR, HIGH, LOW, STOPS, SUMMARY, TINT_SCALE, TINTS

CURVE_KNOTS, FIRST_KNOT, KNOT_SPACING = 11, -5.5, 1.1
OUTPUTS = {
    "photo": 1, "exposure": 1, "slopes": CURVE_KNOTS - 1, "veil": 2, "black": 3, "gain": 1, "trust": 4, "tint": 3, "middle": 3,
    "rebuilt": 3, "detail": 3, "colour": 3, "warm": 1, "toe": 1, "room": 1}

# The exposure starts from this share of the stops that a dark picture lacks, beyond the first.
DARK_SHARE = 0.7

# A look that pulls this knot down by these stops takes burnt highlights to white first, or they would turn grey.
HIGHLIGHT_KNOT, FULL_PULL = 8, 0.4

# The bounds of a look. Slopes and gains are logarithms.
STEEPEST_STOPS, BLACK_TINT, BLACK_ERROR, LEAST_RANGE = 1.6, 0.4, 3 * LEVEL, 0.3
MOST_WHITE_GAIN, MOST_TINT_SHARE, MOST_OWN_TINT, MOST_MIDDLE, MOST_REBUILT = 0.6, 0.6, 0.4, 0.5, 0.65
MOST_DETAIL, MOST_COLOUR_STOPS, MOST_WARM_RESTRAINT, USUAL_TOE = 0.65, 1.3, 0.75, 14 * LEVEL
LEAST_ROOM_SHARE, MOST_ROOM_SHARE = 0.3, 0.8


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
    colour: Tensor
    warm_restraint: Tensor
    toe: Tensor
    room_share: Tensor

    @staticmethod
    def read(out: dict[str, Tensor], summary: Tensor) -> "Look":
        has_colour, low = summary[:, HAS_COLOUR], summary[:, LOW]

        # White balance only raises channels, so that what has burnt out stays white.
        guessed = (sigmoid(out["trust"] - 2)[..., None] * summary[:, TINTS].view(-1, 4, 3)).sum(1) / TINT_SCALE
        tint = has_colour * (MOST_TINT_SHARE * guessed + MOST_OWN_TINT * bounded(out["tint"]))
        room = (-summary[:, HIGH].amax(1, keepdim=True).clamp(min=LEVEL).log()).clamp(max=MOST_WHITE_GAIN)
        white = torch.exp(tint - tint.amax(1, keepdim=True) - sigmoid(out["gain"]) * room).clamp(min=LEAST_RANGE)

        # The black points are shares of the darkest tones, so that they cannot swallow much.
        common = low.amin(1, keepdim=True)
        own = sigmoid(out["veil"][:, 1:] - 1) * (low - common) + BLACK_TINT * common * bounded(out["black"])
        black = sigmoid(out["veil"][:, :1]) * common + has_colour * (own + BLACK_ERROR * sigmoid(out["black"] - 2))

        curve = torch.nn.functional.pad((KNOT_SPACING * (torch.exp2(STEEPEST_STOPS * bounded(out["slopes"])) - 1)).cumsum(1), (1, 0))
        middle = has_colour * MOST_MIDDLE * bounded(out["middle"])
        exposure, curve = out["exposure"] + DARK_SHARE * torch.relu(summary[:, STOPS] - 1), curve - curve[:, CURVE_KNOTS // 2, None]
        pull = (-(exposure + curve[:, HIGHLIGHT_KNOT, None]) / FULL_PULL).detach().clamp(0, 1)
        return Look(
            1 - pull * (1 - summary[:, SUMMARY:]), has_colour * MOST_REBUILT * sigmoid(2 * out["rebuilt"] - 3.5),
            torch.minimum(torch.relu(black), white - LEAST_RANGE), white, middle - middle.mean(1, keepdim=True), exposure, curve,
            MOST_DETAIL * sigmoid(out["detail"] - 1), torch.exp2(MOST_COLOUR_STOPS * bounded(out["colour"])),
            MOST_WARM_RESTRAINT * bounded(out["warm"]), USUAL_TOE * torch.exp2(bounded(out["toe"])),
            LEAST_ROOM_SHARE + (MOST_ROOM_SHARE - LEAST_ROOM_SHARE) * sigmoid(out["room"]))


def bounded(x: Tensor) -> Tensor:
    return torch.tanh(x / 2)
