"""What a well-taken picture should become: the taste that the network learns."""
from functools import cache
from typing import NamedTuple

import numpy as np

from common.features import agreed_tint
from common.pictures import Array, beyond, brightest, darkest, floats, luma, ramp, saturated


class Style(NamedTuple):
    """The share of each step that a kind of picture gets."""

    neutral: float = 1
    black: float = 1
    white: float = 1
    exposure: float = 1
    shade: float = 1
    contrast: float = 1
    detail: float = 1
    vibrance: float = 1
    shade_colour: float = 1
    skin_colour: float = 1


SCENE = Style()
FACE = Style(neutral=0, black=0.5, white=0.35, exposure=0, shade=0.1, contrast=0.3, detail=0.3, vibrance=0.3)
NIGHT = Style(neutral=0, exposure=0.45, shade=0.15, contrast=0.6, vibrance=0.8)
SUNSET = Style(neutral=0, white=0.7, exposure=0.4, shade=0.5, contrast=0.6, vibrance=0.6)
SKY = Style(neutral=0, black=0.2, white=0.4, exposure=0.4, contrast=0.3)
STUDIO = Style(neutral=0, black=0.3, white=0.4, exposure=0, shade=0, contrast=0, detail=0.3, vibrance=0.3)

# A deep lift brings out noise, which depth and colour would strengthen. It must not leave skin pale.
RESCUED = Style(neutral=0.9, black=0.3, white=0.4, contrast=0, detail=0.15, vibrance=0, shade_colour=0.6, skin_colour=1.15)

# What was too light is not lifted again, and its highlights are kept short of white, where their detail shows.
RECOVERED = Style(white=0, exposure=0, shade=0.5, contrast=0.5)
DARK_THING = Style(shade=0.25)
BACKLIT = Style(neutral=0.2, white=0, exposure=0, shade=0.6, contrast=0.2)

# A black point would take more from a shaded face's blue than from its red.
FIGURE = BACKLIT._replace(black=0.2, vibrance=0.5)

# The share of a warm and of a cool tint that is removed. One that is as strong as MEANT_TINT is the scene's own colour.
WARM_REMOVED = 0.42
COOL_REMOVED = 0.7
SLIGHT_TINT = 0.15
MEANT_TINT = 0.42

TINT_FLOOR = 0.03

# White balance fades out between these values of a cell's darkest channel, so that burnt white stays white.
NEARLY_BURNT = 1, 0.85

# The share of the cells beyond the black and the white point, where these should lie, how far they move there, and at most.
END_SHARE = 0.005
BLACK_AT = 0.03
BLACK_PULL = 0.65
MOST_BLACK = 0.08
WHITE_AT = 0.94
WHITE_PULL = 0.55
MOST_WHITE_GAIN = 1.15

# The black point is judged on this share of the darkest channel, and the rest of luma. No value falls below this share of itself.
DARKEST_IN_BLACK, LUMA_IN_BLACK, LEAST_KEPT = 0.6, 0.4, 0.2

# A dim picture goes part of the way to this mean, in stops.
USUAL_MEAN = 0.41
EXPOSURE_PULL = 0.35
MOST_EXPOSURE = 0.6

# Stops for the shade: always, where there is much of it, and where it lies beside a large light area. The darkest tones get little.
SHADE_BELOW = 0.2
LIGHT_ABOVE = 0.6
GLARE_ABOVE = 0.72
SHADE_LIFT = 0.03
WIDE_SHADE_LIFT = 0.4
BACKLIT_LIFT = 1.5
BLACK_KEPT = 0.55

# Ramps, from none to all. Of tones: what is shade, what is lifted, what counts as black, where detail is real, and where colour is lost.
SHADE_TONES = 1.3 * SHADE_BELOW, 0.7 * SHADE_BELOW
LIFTED_TONES = LIGHT_ABOVE, 0.12
BLACK_TONES = 0.09, 0.01
DETAILED_TONES = 0.02, 0.12
MUTED_TONES = 0.7, 0.35

# Of the picture: the share of shade that is much, and the shares of shade and of glare that make it backlit.
WIDE_SHADE, BACKLIT_SHADE, BACKLIT_GLARE = (0.2, 0.6), (0.22, 0.45), (0.06, 0.25)

# Of the lead of red over green, and of tones: what is warm, and what is skin.
WARM_LEAD, SKIN_LEAD, SKIN_TONES = (0, 0.1), (0.03, 0.12), (0.35, 0.55)

# Each is the amount for a picture that has plenty, the amount for one that has little, and the measures that count as those two.
CONTRAST = (0.05, 0.22, 0.22, 0.1)
DETAIL = (0.15, 0.36, 0.33, 0.15)
VIBRANCE = (0.06, 0.27, 0.26, 0.08)
DETAIL_PER_LIFT = 0.15
CONTRAST_STOPS = 2.5
HIGHLIGHT_CONTRAST = 0.6
SKIN_SPARED = 0.6
CROWDING = 0.3

# The neighbourhood of local contrast as a share of the side, and the step at which it is strongest.
RELIEF_REACH, RELIEF_STOPS = 0.07, 1


def finished(colours: Array, style: Style) -> Array:
    if style.neutral:
        colours = floats(colours * (1 + (_neutralising(colours) ** style.neutral - 1) * ramp(darkest(colours), *NEARLY_BURNT)[..., None]))
    colours = _levelled(colours, style)
    tones = (luma(colours) + brightest(colours)) / 2
    relief = _relief(_stops(tones))
    mean = float(luma(colours).mean())
    exposure = style.exposure * float(np.clip(EXPOSURE_PULL * (_stops(floats(USUAL_MEAN)) - _stops(floats(mean))), 0, MOST_EXPOSURE))

    shade, light = float(ramp(tones, *SHADE_TONES).mean()), float((tones > GLARE_ABOVE).mean())
    backlit = BACKLIT_LIFT * ramp(shade, *BACKLIT_SHADE) * ramp(light, *BACKLIT_GLARE)
    lift = SHADE_LIFT + WIDE_SHADE_LIFT * ramp(shade, *WIDE_SHADE) + backlit
    lift = style.shade * lift * ramp(tones, *LIFTED_TONES)
    stops = (exposure + lift) * (1 - BLACK_KEPT * ramp(tones, *BLACK_TONES))

    from_mean = CONTRAST_STOPS * np.tanh((_stops(tones) - _stops(floats(tones.mean()))) / CONTRAST_STOPS)
    stops += style.contrast * _amount(CONTRAST, float(luma(colours).std())) * np.minimum(from_mean, HIGHLIGHT_CONTRAST * from_mean)
    detail = style.detail * _amount(DETAIL, float(np.abs(relief).mean())) + DETAIL_PER_LIFT * lift
    stops += detail * relief * ramp(tones, *DETAILED_TONES)
    vivid = _vivid(_exposed(colours, np.exp2(stops)), style.vibrance)
    skin = ramp(vivid[..., 0] - vivid[..., 1], *SKIN_LEAD) * ramp(tones, *SKIN_TONES)
    scale = (1 + (style.shade_colour - 1) * ramp(tones, *MUTED_TONES)) * (1 + (style.skin_colour - 1) * skin)
    return saturated(vivid, scale[..., None])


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


def _neutralising(cells: Array) -> Array:
    tint, pale = agreed_tint(cells, TINT_FLOOR)
    share = (WARM_REMOVED if tint[0] > tint[2] else COOL_REMOVED) * ramp(float(np.abs(pale).max()), MEANT_TINT, SLIGHT_TINT)
    gains = np.exp(-share * tint)
    return floats(gains / luma(gains))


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
