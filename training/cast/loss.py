"""How far a corrected picture is from its target, in about the units of CIEDE2000."""
import torch
from torch import Tensor

from cast.look import Balance
from common.network import Network

# CIELAB as it is near middle grey, with a widened as CIEDE2000 widens it there.
TO_LAB = torch.tensor([[22.0, 73, 7], [116, -178, 62], [34, 107, -141]])

# An error shows less in lightness than in colour, and less in a strong colour than in a grey.
LIGHTNESS_WEIGHT, TOLERANCE_PER_CHROMA = 0.6, 0.025

# The least mean error alone is a grey, flat picture.
COLOURFULNESS_WEIGHT, SPREAD_WEIGHT = 0.25, 0.25
SCALE = 0.02


def cast_loss(network: Network, batch: list[Tensor], twins: list[Tensor]) -> Tensor:
    planes, summary, colours, target, weight = (torch.cat(pair) for pair in zip(batch, twins))
    weight = weight / weight.sum(1, keepdim=True)
    balance = Balance.read(network(planes, summary), summary).keeping_brightness(colours, weight)
    result, wanted = TO_LAB @ balance.apply(colours), TO_LAB @ target
    error = (result - wanted).square()
    tolerance = 1 + TOLERANCE_PER_CHROMA * wanted[:, 1:].square().sum(1).sqrt()
    distance = (LIGHTNESS_WEIGHT ** 2 * error[:, 0] + error[:, 1:].sum(1) / tolerance.square() + 0.1).sqrt()
    spreads = (_spreads(result, weight) - _spreads(wanted, weight)).abs() @ torch.tensor([SPREAD_WEIGHT, COLOURFULNESS_WEIGHT])
    return SCALE * ((distance * weight).sum(1) + spreads).mean()


def _spreads(lab: Tensor, weight: Tensor) -> Tensor:
    """The standard deviations of lightness and of colour."""
    variance = ((lab - (lab * weight[:, None]).sum(2, keepdim=True)).square() * weight[:, None]).sum(2)
    return (torch.stack([variance[:, 0], variance[:, 1:].sum(1)], 1) + 0.1).sqrt()
