"""What training minimises. Each weight is relative to the error of Auto Enhance's pixels."""
import torch
from torch import Tensor

from common.pictures import LEVEL
from looks.balance import Balance
from looks.examples import LOSS_SIDE, NUDGE, Example, Twin
from looks.look import KNOT_SPACING, Look
from looks.network import Network
from looks.render import Pixels, luma, ramp, render

# The least mean error alone is a flat, grey picture. So these are matched in their own right: the steps between pixels and their
# mean size, the spread of the tones, the darkest and lightest of them, colour, its mean strength, and the tint of what should be grey.
STEPS, DEPTH, SPREAD, BLACKS, WHITES, COLOUR, COLOURFULNESS, CAST = 0.4, 1.2, 0.6, 0.45, 0.25, 1.0, 0.8, 1.5
END_SHARE, GREY_WITHIN = 0.04, 0.1

# These show far more than their opposites: warm colours that are drained, red faces and lavender skies, and highlights that burn out.
DRAINING, WARM_SHARE, WARM_LEAD, MAGENTA, BURNING, BURNING_ABOVE = 0.55, 0.1, 0.08, 0.6, 12, 0.96

# Telling photos from drawings. Labels short of 0 and 1 keep the network from steep decisions.
RECOGNITION, LABEL_MARGIN, DRAWING_CARE = 0.25, 0.01, 1.5

# A dimmer copy must not come out lighter, and any other twin must come out nearly the same.
OVERTAKING, JUMPS, LARGE_JUMPS, STEADINESS, WAVERING = 1.5, 1.8, 100, 4, 0.025
FREE_RISE, FREE_NUDGE, FREE_CHANGE = 5 * LEVEL, 3 * LEVEL, 0.7 * LEVEL

# They keep the curve smooth and gentle.
BENDS, SLOPES = 0.01, 0.003

# Fix Color Cast's error is in about the units of CIEDE2000: CIELAB as it is near middle grey, with a widened as CIEDE2000 widens it there.
TO_LAB, CAST_UNIT = torch.tensor([[22.0, 73, 7], [116, -178, 62], [34, 107, -141]]), 0.036

# An error shows less in lightness than in colour, and less in a strong colour than in a grey. Spreads and magenta count as above.
LIGHTNESS, TOLERANCE_PER_CHROMA, CAST_SPREADS, CAST_MAGENTA = 0.6, 0.025, 0.3, 0.45

# The ratio of two spreads counts too, or a plain wall could be stretched for nothing.
STRETCHING = 2


def loss(network: Network, batch: Example[Tensor], twins: Twin[Tensor]) -> Tensor:
    """The twins belong to the first examples."""
    count, pairs, pixels, brightness = len(batch.planes), len(twins.planes), _pixels(batch), twins.brightness
    summaries = torch.cat([batch.summary, twins.summary])
    outputs = network(torch.cat([batch.planes, twins.planes]), summaries)
    look, photo = Look.read(outputs, summaries), outputs["photo"]

    copies = Pixels(*(column[:pairs] for column in pixels))
    copies = copies._replace(colours=(copies.colours * brightness[..., None]).clamp(max=1), greys=(copies.greys * brightness).clamp(max=1))
    results, twin_results = render(look, Pixels(*(torch.cat(both) for both in zip(pixels, copies)))).split([count, pairs])
    wavering = ((photo[:pairs] - photo[count:]).square() * (brightness > 1 - 2 * NUDGE)).mean()
    slopes = look.curve.diff(dim=1) / KNOT_SPACING
    return (
        (batch.care * _error(results, batch)).mean()
        + (batch.cast_care * _cast_error({name: values[:count] for name, values in outputs.items()}, batch)).mean()
        + _mistaking(photo, torch.cat([batch.is_photo, batch.is_photo[:pairs]])).mean() + WAVERING * wavering
        + _disagreement(results[:pairs], twin_results, brightness[:, 0])
        + BENDS * slopes.diff(dim=1).square().mean() + SLOPES * slopes.square().mean())


def errors(network: Network, batch: Example[Tensor]) -> tuple[float, float]:
    """The mean losses of Auto Enhance and of Fix Color Cast, as the core would run them."""
    outputs = network.judge(batch.planes, batch.summary)
    auto = _error(render(Look.read(outputs, batch.summary), _pixels(batch)), batch) + _mistaking(outputs["photo"], batch.is_photo)
    return float(auto.mean()), float(_cast_error(outputs, batch).mean())


def _pixels(batch: Example[Tensor]) -> Pixels:
    return Pixels(batch.colours, batch.greys, batch.position, batch.relief, batch.smoothed)


def _mistaking(photo: Tensor, is_photo: Tensor) -> Tensor:
    stakes = torch.where(is_photo == 0, DRAWING_CARE, (is_photo == 1).float())
    labels = is_photo.clamp(LABEL_MARGIN, 1 - LABEL_MARGIN)
    return RECOGNITION * torch.nn.functional.binary_cross_entropy_with_logits(photo, labels, stakes, reduction="none")[:, 0]


def _error(result: Tensor, batch: Example[Tensor]) -> Tensor:
    target = batch.target
    burning = torch.relu(result - target.clamp(min=BURNING_ABOVE)).mean(1) * batch.weight
    result = torch.lerp(target, result, batch.weight[:, None])
    tones, wanted = luma(result), luma(target)
    colour, wanted_colour = result - tones[:, None], target - wanted[:, None]
    steps, wanted_steps = _steps(tones), _steps(wanted)
    chroma, wanted_chroma = ((each.square().sum(1) + 1e-5).sqrt() for each in (colour, wanted_colour))

    ends = int(END_SHARE * wanted.shape[1])
    error, colour_error = tones - wanted, colour - wanted_colour
    blacks, whites = (error.gather(1, wanted.topk(ends, 1, largest).indices).mean(1).abs() for largest in (False, True))
    grey = 1 / (1 + (wanted_chroma[:, None] / GREY_WITHIN).square().square())
    cast = (colour_error * grey).sum(2) / (grey.sum(2) + ends)
    warm = ramp(torch.minimum(target[:, 0] - target[:, 1], 2 * (target[:, 1] - target[:, 2]) + WARM_LEAD), 0, WARM_LEAD)
    drained = (torch.relu(wanted_chroma - chroma) * warm).sum(1) / (warm.sum(1) + WARM_SHARE * wanted.shape[1])
    return (
        (error.square().mean(1) + 1e-5).sqrt() + STEPS * (steps - wanted_steps).abs().mean(1)
        + DEPTH * (steps.abs().mean(1) - wanted_steps.abs().mean(1)).abs() + SPREAD * (_spread(tones) - _spread(wanted)).abs()
        + BLACKS * blacks + WHITES * whites + COLOUR * colour_error.abs().mean((1, 2))
        + COLOURFULNESS * (chroma - wanted_chroma).mean(1).abs() + CAST * (cast.square().mean(1) + 1e-5).sqrt()
        + DRAINING * drained + MAGENTA * (torch.relu(-colour_error[:, 1]) * (1 - grey[:, 0])).mean(1) + BURNING * burning.mean(1))


def _steps(tones: Tensor) -> Tensor:
    plane = tones.view(len(tones), LOSS_SIDE, -1)
    return torch.cat([plane.diff(dim=1).flatten(1), plane.diff(dim=2).flatten(1)], 1)


def _spread(tones: Tensor) -> Tensor:
    return ((tones - tones.mean(1, keepdim=True)).square().mean(1) + 1e-5).sqrt()


def _disagreement(first: Tensor, second: Tensor, brightness: Tensor) -> Tensor:
    rise, is_dimmed = (second - first).mean((1, 2)), brightness < 1 - 2 * NUDGE
    jump = torch.relu(torch.where(brightness == 1, (second - first).abs().mean((1, 2)) - FREE_CHANGE, rise.abs() - FREE_NUDGE))
    excess = torch.where(is_dimmed, torch.relu(rise - FREE_RISE), jump)
    cost = excess * (torch.where(is_dimmed, OVERTAKING, JUMPS) + LARGE_JUMPS * excess)
    return torch.where(is_dimmed, cost, STEADINESS * cost).mean()


def _cast_error(outputs: dict[str, Tensor], batch: Example[Tensor]) -> Tensor:
    """Of every second pixel, which is plenty for one curve."""
    colours, target, weight = (each[..., ::2].contiguous() for each in (batch.colours, batch.cast_target, batch.weight))
    weight = weight / weight.sum(1, keepdim=True)
    balance = Balance.read(outputs, batch.summary, batch.restoring).keeping_brightness(colours, weight)
    result, wanted = TO_LAB @ balance.apply(colours), TO_LAB @ target
    error, tolerance = result - wanted, 1 + TOLERANCE_PER_CHROMA * wanted[:, 1:].square().sum(1).sqrt()
    distance = ((LIGHTNESS * error[:, 0]).square() + error[:, 1:].square().sum(1) / tolerance.square() + 0.1).sqrt()
    distance = distance + CAST_MAGENTA * torch.relu(error[:, 1]) * (tolerance - 1) / tolerance.square()
    spreads, wanted_spreads = _spreads(result, weight), _spreads(wanted, weight)
    stretching = STRETCHING * (spreads[:, 0] / wanted_spreads[:, 0]).log().abs()
    return CAST_UNIT * ((distance * weight).sum(1) + CAST_SPREADS * (spreads - wanted_spreads).abs().sum(1) + stretching)


def _spreads(lab: Tensor, weight: Tensor) -> Tensor:
    """The standard deviations of lightness and of colour."""
    variance = ((lab - (lab * weight[:, None]).sum(2, keepdim=True)).square() * weight[:, None]).sum(2)
    return (torch.stack([variance[:, 0], variance[:, 1:].sum(1)], 1) + 0.1).sqrt()
