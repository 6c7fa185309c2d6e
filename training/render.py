"""Auto Enhance's renderer, differentiable. RendererParityTests holds the core's to it."""
from typing import NamedTuple

import torch
from torch import Tensor

from look import CURVE_KNOTS, FIRST_KNOT, KNOT_SPACING, Look
from pictures import LEVEL
from relief import SOFTNESS

# Levels: the slope that is left beyond the black and white points, and the widths of the knees that lead to it.
END_SLOPE = 0.08
TOE = 0.5
SHOULDER = 0.7
WIDEST_KNEE = 0.3
NARROWEST_KNEE = 1e-6

# Shadows and highlights lie this many stops from middle grey.
ZONE_STOPS = 3

# Detail fades out between these source levels, where it is mostly noise. It never takes more than this share of the curve's slope.
NOISE_BELOW = 3 * LEVEL
CLEAN_ABOVE = 30 * LEVEL
DETAIL_PER_SLOPE = 1.9

# Below this, lifted colour is more cast and noise than colour.
COLOUR_FLOOR = 0.06

# How soon vibrance gives way to a colour's own strength, and by how much red must lead green for a colour to count as warm.
LEAST_CROWDING = 0.3
CROWDING = 1.1
WARM_LEAD = 0.1

# A channel has burnt out from the first level to the second. Green counts from further down.
BURNING = 0.955
BURNT = 0.985
GREEN_BURNING = 0.78
GREEN_BURNT = 0.98
FULL_DARKENING = 1 / 12
MOST_MENDED = 0.85
YELLOW_FADE = 0.5


class Pixels(NamedTuple):
    """Colours are by picture, channel and pixel. The rest is a batch of relief.Places."""

    colours: Tensor
    greys: Tensor
    spacing: Tensor
    position: Tensor
    below: Tensor
    above: Tensor


def render(look: Look, pixels: Pixels) -> Tensor:
    gains, details, colours = tables(look, pixels.greys, pixels.spacing)
    knot = pixels.position.long()
    share, following = pixels.position - knot, knot + 1
    gain = torch.exp2(torch.lerp(
        gains.gather(1, knot) + details.gather(1, knot) * pixels.below,
        gains.gather(1, following) + details.gather(1, following) * pixels.above, share))
    colour = torch.lerp(colours.gather(1, knot), colours.gather(1, following), share)

    # No gain can bring back a channel that has almost nothing left, so it borrows from the brightest.
    source = (pixels.colours / look.burnt[..., None]).clamp(max=1)
    rebuilt = torch.addcmul(source, _ends(source)[1][:, None] - source, look.rebuilt[..., None])
    return _mend_burnt(_tone(levels(look, rebuilt), gain, colour, look.warm_restraint), source)


def levels(look: Look, colours: Tensor) -> Tensor:
    black, white = look.black[..., None], look.white[..., None]
    per_range = 1 / (white - black)
    toe = (TOE * black * per_range).clamp(NARROWEST_KNEE, WIDEST_KNEE)
    shoulder = (SHOULDER * (1 - white) * per_range).clamp(NARROWEST_KNEE, WIDEST_KNEE)
    x = torch.addcmul(-black * per_range, colours, per_range)
    x = x + torch.relu(-toe - x) - torch.relu(x - (1 + shoulder))
    x = x + torch.relu(toe - x).square() * (0.25 / toe) - torch.relu(x - (1 - shoulder)).square() * (0.25 / shoulder)
    x = torch.lerp(x, colours, END_SLOPE)
    return torch.addcmul(x, x - x * x, look.middle[..., None])


def tables(look: Look, greys: Tensor, spacing: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """At each knot of the tone scale: the stops to add, the share of the relief to add, and the scale of colour."""
    levelled = luma(levels(look, (greys / look.burnt).clamp(max=1)[:, None].expand(-1, 3, -1))).clamp(0, 1)
    tone = _stops(levelled * torch.exp2(look.exposure), 1 - levelled)
    gains = look.exposure + _along(look.curve, (tone - FIRST_KNOT) / KNOT_SPACING, CURVE_KNOTS)

    # Where the curve flattens the tones, relief gives their detail back.
    fall, stretch = torch.relu(-_slopes(gains, spacing)), _slopes(_stops(levelled, 1 - levelled).detach(), spacing).clamp(min=1)
    zone = tone.detach() / ZONE_STOPS + 1
    details = torch.minimum(_along(look.detail, zone, 3) + look.kept_detail * fall, DETAIL_PER_SLOPE * torch.relu(stretch - fall))
    untrusted = look.colour_loss * torch.relu(1 - torch.exp2(-gains.detach())) * COLOUR_FLOOR ** 2 / (greys * greys + COLOUR_FLOOR ** 2)
    return gains, details * _ramp(greys, NOISE_BELOW, CLEAN_ABOVE), _along(look.colour, zone, 3) * (1 - untrusted)


def luma(colours: Tensor) -> Tensor:
    red, green, blue = colours.unbind(1)
    return 0.299 * red + 0.587 * green + 0.114 * blue


def _stops(light: Tensor, dark: Tensor) -> Tensor:
    return torch.log2((light + (light + dark) * SOFTNESS) / (dark + (light + dark) * SOFTNESS))


def _slopes(values: Tensor, spacing: Tensor) -> Tensor:
    ends = torch.cat([values[:, :1], values, values[:, -1:]], 1)
    return (ends[:, 2:] - ends[:, :-2]) / (2 * spacing)


def _tone(colours: Tensor, gain: Tensor, colour: Tensor, warm_restraint: Tensor) -> Tensor:
    """Multiplies the odds of the brightest and the darkest channel, and keeps the third between them: the hue stays, and nothing clips."""
    (least, most), grey = _ends(colours), luma(colours)
    above, below = 1 + (gain - 1) * most, 1 + (gain - 1) * least
    slope = gain / (above * below)
    bottom, chroma = least * above * slope, (most - least) * slope

    # Vibrance takes only a share of the room between the colour and the gamut's edge.
    vibrance = torch.relu(colour - 1) - warm_restraint * colour * _ramp(((colours[:, 0] - colours[:, 1]) * slope).detach(), 0, WARM_LEAD)
    with torch.no_grad():
        room = torch.relu(torch.minimum(bottom, 1 - bottom - chroma)) + 1e-6
        free = room / (room + CROWDING * vibrance.clamp(min=LEAST_CROWDING) * chroma)
    scale = colour.clamp(max=1) + free * vibrance
    return torch.addcmul((bottom + (grey - least) * slope)[:, None], colours - grey[:, None], (slope * scale)[:, None])


def _mend_burnt(result: Tensor, source: Tensor) -> Tensor:
    """A burnt colour's hue is false, so it is not strengthened. As it is darkened, yellow fades and pale cyan goes back to sky blue."""
    grey = luma(result)
    with torch.no_grad():
        red, green, blue = source.unbind(1)
        (least, most), (new_least, new_most), before = _ends(source), _ends(result), luma(source)
        shown = _ramp(green, GREEN_BURNING, GREEN_BURNT) * ((before - grey) / FULL_DARKENING).clamp(0, MOST_MENDED)
        limit = (most - least) * (1 - YELLOW_FADE * shown * _ramp(red, BURNING, BURNT))
        scale = 1 - _ramp(most, BURNING, BURNT) * torch.relu(1 - limit / (new_most - new_least + 1e-6))
        excess = torch.relu(result[:, 1] - (result[:, 0] + result[:, 2]) / 2) * scale
        cyan = excess * shown * _ramp(blue, BURNING, BURNT) * _ramp(red, 0.3, 0.5)
    return torch.lerp(grey[:, None], result, scale[:, None]) - cyan[:, None] * torch.tensor([[0.0], [1], [0]])


def _ends(colours: Tensor) -> tuple[Tensor, Tensor]:
    """Sums of rectified differences, whose gradients cost far less than those of minimum and maximum."""
    red, green, blue = colours.unbind(1)
    lead = torch.relu(red - green)
    least, most = red - lead, green + lead
    return least - torch.relu(least - blue), most + torch.relu(blue - most)


def _along(values: Tensor, position: Tensor, count: int) -> Tensor:
    position = position.clamp(0, count - 1)
    knot = position.long().clamp(max=count - 2)
    return torch.lerp(values.gather(1, knot), values.gather(1, knot + 1), position - knot)


def _ramp(value: Tensor, start: float, end: float) -> Tensor:
    return ((value - start) / (end - start)).clamp(0, 1)
