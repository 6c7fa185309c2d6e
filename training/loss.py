"""What training minimises."""
import torch
from torch import Tensor

from look import FIRST_KNOT, KNOT_SPACING, KNOTS, Look, area_gain, render
from network import Network
from pictures import LEVEL


def loss(network: Network, examples: list[Tensor], twins: list[Tensor]) -> Tensor:
    """The columns of a batch of Example and of Twin. The twins belong to the first examples."""
    planes, summary, colours, lighting, target, weight, fault, care = examples
    twin_planes, twin_summary, brightness, white = twins
    count, pairs = len(planes), len(twin_planes)
    outputs, twin_outputs = network(torch.cat([planes, twin_planes]), torch.cat([summary, twin_summary])).split([count, pairs])
    look = Look.read(outputs, summary)

    # Good pictures count a little, so that a correction is gentler where the network may be mistaken.
    corrected = render(look, colours, lighting)
    error = _error(corrected, target, weight)
    correction = (error * torch.maximum(0.35 * care ** 2, fault)[:, 0]).mean()

    # Labels short of 0 and 1 keep the network from steep decisions.
    doubt = torch.nn.functional.binary_cross_entropy_with_logits(outputs[:, :1], 0.02 + 0.96 * fault, care)

    twin = Look.read(twin_outputs, twin_summary)
    gain = brightness / white
    changed = white[..., None] * render(twin, (colours[:pairs] * gain[..., None]).clamp(max=1), (lighting[:pairs] * gain).clamp(max=1))
    jumps = _jumps(corrected[:pairs], changed, colours[:pairs], outputs[:pairs], twin_outputs, (brightness[:, 0] - 1).sign())
    return correction + 0.13 * doubt + jumps + _roughness(look)


def _jumps(first: Tensor, second: Tensor, colours: Tensor, outputs: Tensor, twin_outputs: Tensor, direction: Tensor) -> Tensor:
    """The look and the doubt answer for their own jumps. Taken together, the network would avoid them by doubting less."""
    is_lettered = direction == 0

    # A brighter photo's result may be somewhat brighter, but hardly darker.
    along, in_pixels = direction * (second - first).mean((1, 2)), (first - second).abs().mean((1, 2))
    in_mean = torch.maximum(along - 8.5 * LEVEL, -along - 2 * LEVEL)
    in_look = torch.relu(torch.where(is_lettered, in_pixels - 1.5 * LEVEL, torch.maximum(in_mean, in_pixels - 14 * LEVEL)))
    effect = (first - colours).detach().abs().mean((1, 2))
    in_doubt = torch.relu((_strength(outputs) - _strength(twin_outputs)).abs() * effect - torch.where(is_lettered, 1.5 * LEVEL, 3.5 * LEVEL))
    applied = _strength(outputs).detach()
    return (applied * (in_look + 160 * in_look.square()) + 1.3 * in_doubt + 100 * in_doubt.square()).mean() + (
        0.004 * (outputs[:, 0] - twin_outputs[:, 0]).square().mean())


def _strength(outputs: Tensor) -> Tensor:
    """About the share of the correction that the core applies. Its own ramp is chosen after training."""
    return ((torch.sigmoid(outputs[:, 0]) - 0.25) / 0.55).clamp(0, 1)


def _error(result: Tensor, target: Tensor, weight: Tensor) -> Tensor:
    """Of the pixels; of their steps, which keeps local contrast; and of their colour, which is small beside either."""
    difference = (result - target) * weight[:, None]
    grey = difference.mean(1)
    steps = (grey[:, 1:] - grey[:, :-1]).abs().mean(1)
    colour = difference - grey[:, None]

    # A cast shows most where the picture should be grey.
    neutral = 1 / (1 + ((target.amax(1, keepdim=True) - target.amin(1, keepdim=True)) / 0.08) ** 4)
    cast = (colour * neutral).sum(2) / (neutral.sum(2) + 20)
    return (difference.square().mean((1, 2)) + 1e-5).sqrt() + 0.7 * steps + 0.5 * colour.abs().mean((1, 2)) + cast.abs().mean(1)


def _roughness(look: Look) -> Tensor:
    """Keeps the curve smooth, and short of the fall in gain at which the renderer would have to limit it."""
    slopes = look.curve.diff(dim=1) / KNOT_SPACING
    gains = look.exposure + look.curve + area_gain(look, FIRST_KNOT + KNOT_SPACING * torch.arange(KNOTS)[None])
    fall = torch.relu(-0.65 - gains.diff(dim=1) / KNOT_SPACING).mean()

    # A deep pull just under white would give a burnt area a hard, grey rim.
    rim = torch.relu(-2.9 - gains[:, -2:]).mean()
    return 0.01 * slopes.diff(dim=1).square().mean() + 0.004 * slopes.square().mean() + 0.1 * fall + 0.05 * rim
