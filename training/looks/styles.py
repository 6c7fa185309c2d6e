"""What a well-taken picture should become: the taste that the network learns."""
from functools import cache
from typing import NamedTuple

import numpy as np

from common.pictures import Array, beyond, brightest, darkest, floats, luma, ramp, saturated


class Style(NamedTuple):
    """The share of each step that a kind of picture gets, and the share of its fault that stays."""

    black: float = 1
    white: float = 1
    exposure: float = 1
    shade: float = 1
    contrast: float = 1
    detail: float = 1
    vibrance: float = 1
    kept: float = 0

    # The scales of colour in the shade and in lit skin.
    shade_colour: float = 1
    skin_colour: float = 1

    # 0 for a drawing, and between for what may pass for one because it needs next to nothing.
    is_photo: float = 1


SCENE = Style()
AS_IT_IS = Style(black=0, white=0, exposure=0, shade=0, contrast=0, detail=0, vibrance=0)
DRAWING = AS_IT_IS._replace(is_photo=0)

# A face's own tone cannot be known, so some of a slight fault stays.
FACE = Style(black=0.5, white=0.35, exposure=0, shade=0.1, contrast=0.3, detail=0.3, vibrance=0.3, kept=0.15)
NIGHT = Style(exposure=0.45, shade=0.15, contrast=0.7)
SUNSET = Style(white=0.7, exposure=0.4, shade=0.6, contrast=0.6, vibrance=0.6)
SKY = Style(black=0.2, white=0.4, exposure=0.4, contrast=0.3)
STUDIO = Style(black=0.3, white=0.4, exposure=0, shade=0, contrast=0, detail=0.3, vibrance=0.3)
PRODUCT = STUDIO._replace(is_photo=0.5)
DARK_THING = Style(shade=0.25)
FLASH = Style(black=0.3, white=0, exposure=0, shade=0, contrast=0.2, detail=0.4, vibrance=0.3)

# A blank sky holds nothing to bring back, and would only turn grey.
OVERCAST = Style(white=0, contrast=0.4)

# A deep lift brings out noise, which depth and colour would strengthen.
RESCUED = Style(black=0.4, white=0.5, contrast=0.15, detail=0.25, vibrance=0, shade_colour=0.58, skin_colour=1.2)

# It also drains the lightest colours most, and skin is among them.
REVIVED = RESCUED._replace(shade_colour=0.9, skin_colour=1.45)
LIFTED = Style(exposure=1.6, shade=1.4, contrast=0.7, vibrance=0.2, shade_colour=0.87)

# What was too light is not lifted again, and its highlights are kept short of white, where their detail shows.
RECOVERED = Style(white=0, exposure=0, shade=0.5, contrast=0.45, vibrance=1.6)
BACKLIT = Style(white=0, exposure=0, contrast=0.3, vibrance=0.6)

# A black point would take more from a shaded face's blue than from its red.
FIGURE = BACKLIT._replace(black=0.2, shade=0.6, vibrance=0.2, shade_colour=0.88)

# Undone all the way, these look flat or harsh.
CLEARED, RESTORED, DIVE = Style(kept=0.22), Style(kept=0.12), Style(kept=0.2)

# The share of the cells beyond the black and the white point, where these should lie, how far they move there, and at most.
END_SHARE = 0.005
BLACK_AT, BLACK_PULL, MOST_BLACK = 0.03, 0.65, 0.08
WHITE_AT, WHITE_PULL, MOST_WHITE_GAIN = 0.94, 0.55, 1.15

# The black point is judged on this share of the darkest channel, and the rest of luma. No value falls below this share of itself.
DARKEST_IN_BLACK, LUMA_IN_BLACK, LEAST_KEPT = 0.6, 0.4, 0.2

# A dim picture goes part of the way to this mean, in stops.
USUAL_MEAN, EXPOSURE_PULL, MOST_EXPOSURE = 0.41, 0.35, 0.6

# Stops for the shade: always, where there is much of it, and where it lies beside a large light area. The darkest tones get little.
SHADE_LIFT, WIDE_SHADE_LIFT, BACKLIT_LIFT, BLACK_KEPT = 0.03, 0.42, 1.4, 0.55

# Ramps, from none to all. Of tones: what is shade, what is glare, what is lifted, what counts as black, and where detail is real.
SHADE_TONES, GLARE_TONES, LIFTED_TONES, BLACK_TONES, DETAILED_TONES = (0.26, 0.14), (0.65, 0.78), (0.6, 0.12), (0.09, 0.01), (0.02, 0.12)
MUTED_TONES, SKIN_TONES = (0.7, 0.35), (0.48, 0.66)

# Of the picture: the share of shade that is much, and the shares of shade and of glare that make it backlit.
WIDE_SHADE, BACKLIT_SHADE, BACKLIT_GLARE = (0.2, 0.6), (0.2, 0.45), (0.06, 0.25)

# Each is the amount for a picture that has plenty, the amount for one that has little, and the measures that count as those two.
CONTRAST, DETAIL, VIBRANCE = (0.05, 0.24, 0.22, 0.1), (0.15, 0.36, 0.33, 0.15), (0.06, 0.28, 0.26, 0.08)
DETAIL_PER_LIFT, CONTRAST_STOPS, HIGHLIGHT_CONTRAST = 0.15, 2.5, 0.6

# Vibrance spares colours whose red leads green over this ramp, and those that have little room left.
WARM_LEAD, SKIN_SPARED, CROWDING = (0, 0.1), 0.6, 0.3

# The neighbourhood of local contrast as a share of the side, and the step at which it is strongest.
RELIEF_REACH, RELIEF_STOPS = 0.07, 1

# Restore contrast sets this share of the black, up to a most; sets a white that is not under a least; and scales the colour.
BLACK_SET, MOST_BLACK_SET, LEAST_WHITE, RESTORED_COLOUR = 0.92, 0.5, 0.58, 1.17


def restored(colours: Array) -> Array:
    black = BLACK_SET * min(beyond(darkest(colours), 2 * END_SHARE), MOST_BLACK_SET)
    white = max(beyond(brightest(colours), -2 * END_SHARE), LEAST_WHITE)
    return saturated(floats((colours - black) / (min(white, 1) - black)), RESTORED_COLOUR)


def finished(colours: Array, style: Style) -> Array:
    if style._replace(is_photo=1) == AS_IT_IS:
        return colours
    colours = _levelled(colours, style)
    tones = (luma(colours) + brightest(colours)) / 2
    relief = _relief(_stops(tones))
    mean = float(luma(colours).mean())
    exposure = style.exposure * float(np.clip(EXPOSURE_PULL * (_stops(floats(USUAL_MEAN)) - _stops(floats(mean))), 0, MOST_EXPOSURE))

    shade, light = float(ramp(tones, *SHADE_TONES).mean()), float(ramp(tones, *GLARE_TONES).mean())
    backlit = BACKLIT_LIFT * ramp(shade, *BACKLIT_SHADE) * ramp(light, *BACKLIT_GLARE)
    lift = SHADE_LIFT + WIDE_SHADE_LIFT * ramp(shade, *WIDE_SHADE) + backlit
    lift = style.shade * lift * ramp(tones, *LIFTED_TONES)
    stops = (exposure + lift) * (1 - BLACK_KEPT * ramp(tones, *BLACK_TONES))

    from_mean = CONTRAST_STOPS * np.tanh((_stops(tones) - _stops(floats(tones.mean()))) / CONTRAST_STOPS)
    stops += style.contrast * _amount(CONTRAST, float(luma(colours).std())) * np.minimum(from_mean, HIGHLIGHT_CONTRAST * from_mean)
    detail = style.detail * _amount(DETAIL, float(np.abs(relief).mean())) + DETAIL_PER_LIFT * lift
    stops += detail * relief * ramp(tones, *DETAILED_TONES)
    vivid = _vivid(_exposed(colours, np.exp2(stops)), style.vibrance)
    skin = ramp(vivid[..., 0] - vivid[..., 1], *WARM_LEAD) * ramp(tones, *SKIN_TONES)
    return saturated(vivid, ((1 + (style.shade_colour - 1) * ramp(tones, *MUTED_TONES)) * (1 + (style.skin_colour - 1) * skin))[..., None])


def _amount(rule: tuple[float, float, float, float], measure: float) -> float:
    least, most, plenty, little = rule
    return least + (most - least) * float(ramp(measure, plenty, little))


def _stops(tones: Array) -> Array:
    return floats(np.log2((tones + 0.01) / (1.01 - tones)))


def _relief(stops: Array) -> Array:
    """How far each pixel stands out from its neighbourhood. Large steps are edges, and count for little."""
    above = stops - _blur(stops.shape[0]) @ stops @ _blur(stops.shape[1]).T
    return floats(above / (1 + (above / RELIEF_STOPS) ** 2))


@cache
def _blur(side: int) -> Array:
    bell = np.exp(-0.5 * ((np.arange(side) - np.arange(side)[:, None]) / (RELIEF_REACH * side)) ** 2)
    return floats(bell / bell.sum(1, keepdims=True))


def _levelled(colours: Array, style: Style) -> Array:
    low = beyond(DARKEST_IN_BLACK * darkest(colours) + LUMA_IN_BLACK * luma(colours), END_SHARE)
    black = style.black * min(BLACK_PULL * max(low - BLACK_AT, 0), MOST_BLACK)
    high = (beyond(brightest(colours), -END_SHARE) - black) / (1 - black)
    gain = 1 + style.white * (float(np.clip(1 + WHITE_PULL * (WHITE_AT / (high + 1e-3) - 1), 1, MOST_WHITE_GAIN)) - 1)
    return floats(np.maximum((colours - black) * (gain / (1 - black)), LEAST_KEPT * colours).clip(0, 1))


def _exposed(colours: Array, gain: Array) -> Array:
    least, most = darkest(colours), brightest(colours)
    below = 1 + (gain - 1) * least
    slope = gain / (below * (1 + (gain - 1) * most))
    return floats((gain * least / below)[..., None] + (colours - least[..., None]) * slope[..., None])


def _vivid(colours: Array, share: float) -> Array:
    least, most = darkest(colours), brightest(colours)
    room = np.minimum(least, 1 - most).clip(0) + 1e-6
    spared = SKIN_SPARED * ramp(colours[..., 0] - colours[..., 1], *WARM_LEAD)
    amount = share * _amount(VIBRANCE, float((most - least).mean())) * (1 - spared)
    return floats(saturated(colours, (1 + amount * room / (room + CROWDING * (most - least)))[..., None]).clip(0, 1))
