"""Auto Enhance's renderer, differentiable. RendererParityTests holds the core's to it."""
from typing import NamedTuple

import torch
from torch import Tensor

from common.pictures import LEVEL
from looks.look import CURVE_KNOTS, FIRST_KNOT, KNOT_SPACING, Look
from looks.tones import KNOT_STOPS, KNOTS, SOFTNESS

# The slope that levels leave beyond the black and white points.
END_SLOPE = 0.08

# Shadows and highlights lie this many stops from middle grey.
ZONE_STOPS = 3

# Detail fades out between these source levels, where it is mostly noise. It never takes more than this share of the curve's slope.
NOISE_BELOW, CLEAN_ABOVE, DETAIL_PER_SLOPE = 3 * LEVEL, 30 * LEVEL, 1.9

# The share of the relief that is given back where the curve flattens it, and the share of a darkening that reaches white itself.
KEPT_RELIEF, WHITE_DARKENED = 0.3, 0.6

# By how much red leads green in a warm colour.
WARM_LEAD = 0.1

# A colour that is not lifted grows by at most this share for each unit that its brightest channel lies under white.
GROWTH_PER_HEADROOM = 12

# A channel has burnt out from the first level to the second. Green counts from further down.
BURNING, BURNT, GREEN_BURNING, GREEN_BURNT = 0.955, 0.985, 0.78, 0.98
FULL_DARKENING, MOST_MENDED, YELLOW_FADE = 1 / 12, 0.85, 0.5


class Pixels(NamedTuple):
    """Colours are by picture, channel and pixel. The rest is a batch of tones.Places."""

    colours: Tensor
    greys: Tensor
    position: Tensor
    relief: Tensor
    smoothed: Tensor


def render(look: Look, pixels: Pixels) -> Tensor:
    """Where the gain falls with the tone, it follows the smoothed tone, and so flattens no texture."""
    gains, details, colours = tables(look, pixels.greys)
    falls = torch.nn.functional.pad(-torch.relu(-gains.diff(dim=1)).cumsum(1), (1, 0))
    knot = pixels.position.long()
    share, knots = pixels.position - knot, torch.cat([knot, knot + 1], 1)
    stops = (gains - falls).gather(1, knots) + _along(falls, pixels.smoothed.flatten(1), KNOTS)
    gain = _between(torch.exp2(torch.addcmul(stops, details.gather(1, knots), pixels.relief.flatten(1))), share)
    colour = _between(colours.gather(1, knots), share)
    source = (pixels.colours / look.burnt[..., None]).clamp(max=1)
    return _unclipped(_mend_burnt(_tone(levels(look, source), gain, colour, look), source), pixels.colours)


def levels(look: Look, colours: Tensor) -> Tensor:
    """No gain can bring back a channel that has almost nothing left, so it first borrows from the brightest."""
    rebuilt = torch.addcmul(colours, _ends(colours.detach())[1][:, None] - colours, look.rebuilt[..., None])
    black, per_range = look.black[..., None], 1 / (look.white - look.black)[..., None]
    x = torch.lerp(torch.nn.functional.hardtanh(torch.addcmul(-black * per_range, rebuilt, per_range), 0, 1), colours, END_SLOPE)
    return torch.addcmul(x, x - x * x, look.middle[..., None])


def tables(look: Look, greys: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """At each knot of the tone scale: the stops to add, the share of the relief to add, and the scale of colour."""
    levelled = luma(levels(look, (greys / look.burnt).clamp(max=1)[:, None].expand(-1, 3, -1))).clamp(0, 1)
    tone = _stops(levelled * torch.exp2(look.exposure), 1 - levelled)
    gains = look.exposure + _along(look.curve, (tone - FIRST_KNOT) / KNOT_SPACING, CURVE_KNOTS)
    gains = torch.cat([gains[:, :-1], torch.maximum(gains[:, -1:], -WHITE_DARKENED * torch.relu(-gains[:, -2:-1]))], 1)
    fall, stretch = torch.relu(-_slopes(gains)), _slopes(_stops(levelled, 1 - levelled).detach()).clamp(min=1)
    zone = tone.detach() / ZONE_STOPS + 1
    details = torch.minimum(_along(look.detail, zone, 3) + KEPT_RELIEF * fall, DETAIL_PER_SLOPE * torch.relu(stretch - fall / 2))
    false_colour = torch.relu(1 - torch.exp2(-gains.detach())) * look.toe / (greys + look.toe)
    return gains, details * ramp(greys, NOISE_BELOW, CLEAN_ABOVE), _along(look.colour, zone, 3) * (1 - false_colour)


def luma(colours: Tensor) -> Tensor:
    red, green, blue = colours.unbind(1)
    return 0.299 * red + 0.587 * green + 0.114 * blue


def _stops(light: Tensor, dark: Tensor) -> Tensor:
    return torch.log2((light + (light + dark) * SOFTNESS) / (dark + (light + dark) * SOFTNESS))


def _slopes(values: Tensor) -> Tensor:
    def across(row: Tensor) -> Tensor:
        ends = torch.cat([row[:, :1], row, row[:, -1:]], 1)
        return ends[:, 2:] - ends[:, :-2]

    return across(values) / across(torch.from_numpy(KNOT_STOPS)[None])


def _tone(colours: Tensor, gain: Tensor, colour: Tensor, look: Look) -> Tensor:
    """Multiplies the odds of the brightest and the darkest channel, and keeps the third between them: the hue stays, and nothing clips."""
    (least, most), more = _ends(colours), gain - 1
    slope, shift = gain / ((1 + more * most) * (1 + more * least)), more * least * most
    with torch.no_grad():
        bottom, top = slope * (least + shift), slope * (most + shift)
        room = torch.minimum(bottom, 1 - top) / (top - bottom + 1e-6)
        most_growth = gain.clamp(min=1) * (1 + GROWTH_PER_HEADROOM * (1 - most)) / slope - 1
        warmth = ramp((colours[:, 0] - colours[:, 1]) * slope, 0, WARM_LEAD)
    limit = most_growth - torch.relu(most_growth - look.room_share * room)
    vibrance = limit - torch.relu(limit + 1 - colour * (1 - look.warm_restraint * warmth))
    return torch.addcmul((slope * (shift - vibrance * luma(colours)))[:, None], colours, (slope * (1 + vibrance))[:, None])


def _mend_burnt(result: Tensor, source: Tensor) -> Tensor:
    """A burnt colour's hue is false, so it is not strengthened. As it is darkened, yellow fades and pale cyan goes back to sky blue."""
    grey = luma(result)
    with torch.no_grad():
        red, green, blue = source.unbind(1)
        (least, most), (new_least, new_most), before = _ends(source), _ends(result), luma(source)
        shown = ramp(green, GREEN_BURNING, GREEN_BURNT) * ((before - grey) / FULL_DARKENING).clamp(0, MOST_MENDED)
        limit = (most - least) * (1 - YELLOW_FADE * shown * ramp(red, BURNING, BURNT))
        scale = 1 - ramp(most, BURNING, BURNT) * torch.relu(1 - limit / (new_most - new_least + 1e-6))
        excess = torch.relu(result[:, 1] - (result[:, 0] + result[:, 2]) / 2) * scale
        cyan = excess * shown * ramp(blue, BURNING, BURNT) * ramp(red, 0.3, 0.5)
    return torch.lerp(grey[:, None], result, scale[:, None]) - cyan[:, None] * torch.tensor([[0.0], [1], [0]])


def _unclipped(result: Tensor, source: Tensor) -> Tensor:
    """A colour that was a level short of black or white stays so. The gradient passes, or what is crushed could not come back."""
    with torch.no_grad():
        least, most = _ends(source)
        change = result.clamp(least.clamp(max=LEVEL)[:, None], most.clamp(min=1 - LEVEL)[:, None]) - result
    return result + change


def _ends(colours: Tensor) -> tuple[Tensor, Tensor]:
    """Sums of rectified differences, whose gradients cost far less than those of minimum and maximum."""
    red, green, blue = colours.unbind(1)
    lead = torch.relu(red - green)
    least, most = red - lead, green + lead
    return least - torch.relu(least - blue), most + torch.relu(blue - most)


def _between(both: Tensor, share: Tensor) -> Tensor:
    below, above = both.chunk(2, 1)
    return torch.lerp(below, above, share)


def _along(values: Tensor, position: Tensor, count: int) -> Tensor:
    position = position.clamp(0, count - 1)
    knot = position.long().clamp(max=count - 2)
    return torch.lerp(values.gather(1, knot), values.gather(1, knot + 1), position - knot)


def ramp(value: Tensor, start: float, end: float) -> Tensor:
    return ((value - start) / (end - start)).clamp(0, 1)
