"""What training minimises. Each weight is relative to the error of the pixels."""
import torch
from torch import Tensor

from auto.examples import LOSS_SIDE, NUDGE
from auto.look import KNOT_SPACING, Look
from auto.render import Pixels, luma, render
from common.network import Network
from common.pictures import LEVEL

# The least mean error alone is a flat, grey picture. So these are matched in their own right: the steps between pixels and their
# mean size, the spread of the tones, the darkest and lightest of them, colour, its mean strength, and the tint of what should be grey.
STEPS = 0.4
DEPTH = 1.2
SPREAD = 0.6
BLACKS = 0.45
WHITES = 0.25
COLOUR = 1.0
COLOURFULNESS = 0.8
CAST = 1.3
END_SHARE, GREY_WITHIN = 0.04, 0.1

# Colour that goes missing from skin or warm light shows far more than colour that stays.
DRAINING = 0.5
WARM_SHARE = 0.1
WARM_LEAD = 0.08

# Telling photos from drawings. Labels short of 0 and 1 keep the network from steep decisions.
RECOGNITION = 0.15
LABEL_MARGIN = 0.01
DRAWING_CARE = 1.5

# A dimmer copy must not come out lighter, and any other twin must come out nearly the same.
OVERTAKING = 1
JUMPS = 1.8
LARGE_JUMPS = 90
WAVERING = 0.016
FREE_RISE = 5 * LEVEL
FREE_NUDGE = 4 * LEVEL
FREE_CHANGE = 0.7 * LEVEL

# They keep the curve smooth and gentle.
BENDS, SLOPES = 0.01, 0.003


def loss(network: Network, examples: list[Tensor], twins: list[Tensor], discernment: float = 1, steadiness: float = 1) -> Tensor:
    """The columns of a batch of Example and of Twin. The twins belong to the first examples.

    Discernment scales the cost of mistaking a drawing, and steadiness that of a change in a shifted or lettered twin.
    """
    planes, summary, target, weight, is_photo, care = examples[:6]
    twin_planes, twin_summary, brightness = twins
    count, pairs, pixels = len(planes), len(twin_planes), Pixels(*examples[6:])
    summaries = torch.cat([summary, twin_summary])
    outputs = network(torch.cat([planes, twin_planes]), summaries)
    look = Look.read(outputs, summaries)

    copies = Pixels(*(column[:pairs] for column in pixels))
    copies = copies._replace(colours=(copies.colours * brightness[..., None]).clamp(max=1), greys=(copies.greys * brightness).clamp(max=1))
    results, twin_results = render(look, Pixels(*(torch.cat(both) for both in zip(pixels, copies)))).split([count, pairs])

    is_photo = torch.cat([is_photo, is_photo[:pairs]])
    stakes = torch.where(is_photo == 0, DRAWING_CARE, (is_photo == 1).float())
    recognition = torch.nn.functional.binary_cross_entropy_with_logits(
        outputs[:, :1], is_photo.clamp(LABEL_MARGIN, 1 - LABEL_MARGIN), stakes)
    wavering = ((outputs[:pairs, :1] - outputs[count:, :1]).square() * (brightness > 1 - 2 * NUDGE)).mean()
    return (
        (_error(results, target, weight) * care[:, 0]).mean() + discernment * RECOGNITION * recognition + WAVERING * wavering
        + _disagreement(results[:pairs], twin_results, brightness[:, 0], steadiness) + _roughness(look))


def _error(result: Tensor, target: Tensor, weight: Tensor) -> Tensor:
    result = torch.lerp(target, result, weight[:, None])
    tones, wanted = luma(result), luma(target)
    colour, wanted_colour = result - tones[:, None], target - wanted[:, None]
    steps, wanted_steps = _steps(tones), _steps(wanted)
    chroma, wanted_chroma = ((each.square().sum(1) + 1e-5).sqrt() for each in (colour, wanted_colour))

    order, ends = wanted.argsort(1), int(END_SHARE * wanted.shape[1])
    error, colour_error = tones - wanted, colour - wanted_colour
    grey = 1 / (1 + (wanted_chroma[:, None] / GREY_WITHIN).square().square())
    cast = (colour_error * grey).sum(2) / (grey.sum(2) + ends)
    warm = (torch.minimum(target[:, 0] - target[:, 1], 2 * (target[:, 1] - target[:, 2]) + WARM_LEAD) / WARM_LEAD).clamp(0, 1)
    drained = torch.relu(wanted_chroma - chroma)
    return (
        (error.square().mean(1) + 1e-5).sqrt() + STEPS * (steps - wanted_steps).abs().mean(1)
        + DEPTH * (steps.abs().mean(1) - wanted_steps.abs().mean(1)).abs() + SPREAD * (_spread(tones) - _spread(wanted)).abs()
        + BLACKS * error.gather(1, order[:, :ends]).mean(1).abs() + WHITES * error.gather(1, order[:, -ends:]).mean(1).abs()
        + COLOUR * colour_error.abs().mean((1, 2)) + COLOURFULNESS * (chroma - wanted_chroma).mean(1).abs()
        + CAST * (cast.square().mean(1) + 1e-5).sqrt()
        + DRAINING * (drained * warm).sum(1) / (warm.sum(1) + WARM_SHARE * wanted.shape[1]))


def _steps(tones: Tensor) -> Tensor:
    plane = tones.view(len(tones), LOSS_SIDE, -1)
    return torch.cat([plane.diff(dim=1).flatten(1), plane.diff(dim=2).flatten(1)], 1)


def _spread(tones: Tensor) -> Tensor:
    return ((tones - tones.mean(1, keepdim=True)).square().mean(1) + 1e-5).sqrt()


def _disagreement(first: Tensor, second: Tensor, brightness: Tensor, steadiness: float) -> Tensor:
    rise, is_dimmed = (second - first).mean((1, 2)), brightness < 1 - 2 * NUDGE
    jump = torch.relu(torch.where(brightness == 1, (second - first).abs().mean((1, 2)) - FREE_CHANGE, rise.abs() - FREE_NUDGE))
    excess = torch.where(is_dimmed, torch.relu(rise - FREE_RISE), jump)
    cost = excess * (torch.where(is_dimmed, OVERTAKING, JUMPS) + LARGE_JUMPS * excess)
    return torch.where(brightness == 1, steadiness * cost, cost).mean()


def _roughness(look: Look) -> Tensor:
    slopes = look.curve.diff(dim=1) / KNOT_SPACING
    return BENDS * slopes.diff(dim=1).square().mean() + SLOPES * slopes.square().mean()
