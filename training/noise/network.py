"""The gauge and the remover. NoiseGauge.cs and RemoverNetwork.cs in the core run the same layers."""
from typing import NamedTuple

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from common.pictures import Array
from noise.planes import TO_YCC, halved, in_cells, mixed, softened
from noise.samples import FEATURES, USUAL_LOG_ROUGHNESS

# The gauge describes the noise of each tone, spaced by the root of luma, by the logarithm of its level and by its kind.
TONES, KIND, GAUGE_WIDTH, VOTE = 12, 16, 64, 24
TONE_REACH, MOST_TRUST, LEAST_SUPPORT = 0.12, 4, 1e-3

# Channels at a half, a quarter and an eighth of the size.
WIDTHS = (32, 32, 64)
CELL, GATES = 12, 4

# An edge counts for no more than this many times the noise.
MOST_CONTRAST = 6


class Views(NamedTuple):
    """A noisy picture in cells at each of the three sizes, and its two finest bands. Channels come last."""

    half: Tensor
    quarter: Tensor
    eighth: Tensor
    fine: Tensor
    medium: Tensor


def views_of(picture: Array) -> Views:
    ycc = mixed(picture, TO_YCC)
    soft, half = softened(ycc), halved(ycc)
    return Views(*(torch.from_numpy(in_cells(view)) for view in (ycc, half, halved(half), ycc - soft, soft - softened(softened(soft)))))


class Gauge(nn.Module):
    """Samples vote on the noise of their tone, the smooth ones most. Each tone is then weighed against the whole picture."""

    def __init__(self) -> None:
        super().__init__()
        self.look, self.think = nn.Linear(FEATURES, GAUGE_WIDTH), nn.Linear(GAUGE_WIDTH, GAUGE_WIDTH)
        self.trust, self.vote = nn.Linear(GAUGE_WIDTH, 1), nn.Linear(GAUGE_WIDTH, VOTE)
        self.weigh, self.level, self.kind = nn.Linear(2 * VOTE + 4, GAUGE_WIDTH), nn.Linear(GAUGE_WIDTH, 1), nn.Linear(GAUGE_WIDTH, KIND)

    def forward(self, samples: Tensor) -> tuple[Tensor, Tensor]:
        features, roughness, tone = samples.split([FEATURES, 1, 1], 2)
        hidden = self.think(self.look(features).relu()).relu()
        trust = (MOST_TRUST * (self.trust(hidden) / MOST_TRUST).tanh()).softmax(1)
        votes = torch.cat([(roughness - USUAL_LOG_ROUGHNESS) / 2, self.vote(hidden)], 2)
        tones = torch.linspace(0, 1, TONES)
        shares = (trust * (-((tone - tones) / TONE_REACH).square()).exp()).transpose(1, 2)
        overall, support = trust.transpose(1, 2) @ votes, shares.sum(2, keepdim=True) + LEAST_SUPPORT
        local = (shares @ votes + LEAST_SUPPORT * overall) / support
        place = (4 * tones - 2)[:, None].expand_as(support)
        weighed = self.weigh(torch.cat([local, overall.expand_as(local), support.log() / 3 + 1, place], 2)).relu()
        return self.level(weighed) + 2 * local[..., :1] + USUAL_LOG_ROUGHNESS, self.kind(weighed)


class Sense(nn.Module):
    """Brings one size of the picture in, as differences in units of its noise."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.filters, self.gain = nn.Conv2d(CELL, width, 3, bias=False), nn.Linear(KIND, width)
        self.offset = nn.Linear(KIND, width)
        self.gain.weight.data *= 0.1

    def differences(self) -> Tensor:
        by_colour = self.filters.weight.reshape(-1, 3, 4 * 9)
        return (by_colour - by_colour.mean(2, keepdim=True)).view(self.filters.weight.shape)

    def forward(self, cells: Tensor, tones: Tensor, level: Tensor, kind: Tensor) -> Tensor:
        padded = F.pad(cells.permute(0, 3, 1, 2), (1, 1, 1, 1), mode="replicate").contiguous(memory_format=torch.channels_last)
        sensed = F.conv2d(padded, self.differences()).permute(0, 2, 3, 1)
        gains, offsets = (_by_tone(tones, table, cells) for table in ((self.gain(kind) - level).exp(), self.offset(kind)))
        return F.hardtanh(sensed * gains + offsets, -MOST_CONTRAST, MOST_CONTRAST)


class Remover(nn.Module):
    """A U-Net. It returns the noise: partly as such, and partly as shares of the two finest bands, whose grain no channels could carry."""

    def __init__(self) -> None:
        super().__init__()
        half, quarter, eighth = WIDTHS
        self.sense_half, self.sense_quarter, self.sense_eighth = map(Sense, WIDTHS)
        self.to_quarter, self.quarter_in = nn.Conv2d(half, quarter, 2, 2), _square(quarter, quarter)
        self.to_eighth, self.eighth_in, self.eighth_out = nn.Conv2d(quarter, eighth, 2, 2), _square(eighth, eighth), _square(eighth, eighth)
        self.from_eighth, self.quarter_out = nn.Conv2d(eighth, 4 * quarter, 1), _square(quarter, quarter)
        self.from_quarter, self.half_out = nn.Conv2d(quarter, 4 * half, 1), _square(half, half)
        self.last, self.scale = _square(half, CELL + GATES), nn.Linear(KIND, 3)
        self.last.weight.data *= 0.2
        self.scale.weight.data *= 0.1

    def forward(self, views: Views, level: Tensor, kind: Tensor, precision: torch.dtype = torch.float32) -> Tensor:
        def run(layer: nn.Conv2d, values: Tensor) -> Tensor:
            assert layer.bias is not None
            return F.conv2d(values, layer.weight.to(precision), layer.bias.to(precision), layer.stride, layer.padding)

        tones = [tone_shares(cells) for cells in views[:3]]
        half, quarter, eighth = (
            sense(cells, shares, level, kind).to(precision).permute(0, 3, 1, 2)
            for sense, cells, shares in zip((self.sense_half, self.sense_quarter, self.sense_eighth), views, tones))
        quarter = quarter + run(self.to_quarter, half.relu())
        quarter = quarter + run(self.quarter_in, quarter.relu())
        eighth = eighth + run(self.to_eighth, quarter)
        eighth = eighth + run(self.eighth_in, eighth.relu())
        eighth = eighth + run(self.eighth_out, eighth.relu())
        quarter = quarter + _spread(run(self.from_eighth, eighth))
        quarter = quarter + run(self.quarter_out, quarter.relu())
        half = half + _spread(run(self.from_quarter, quarter))
        half = half + run(self.half_out, half.relu())
        direct, gates = run(self.last, half).permute(0, 2, 3, 1).float().split([CELL, GATES], 3)

        # The gates are for the fine band's luma and chroma, then for the medium band's.
        gates = gates.contiguous().sigmoid()
        choice = torch.eye(GATES)
        fine, medium = (gates @ choice[:, [luma] * 4 + [luma + 1] * 8] for luma in (0, 2))
        scales = _by_tone(tones[0], (self.scale(kind) + level).exp().repeat_interleave(4, 2), direct)
        return direct * scales + fine * views.fine + medium * views.medium


class NoiseModel(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.gauge, self.remover = Gauge(), Remover()


def tone_shares(cells: Tensor) -> Tensor:
    """For each cell, the shares of the two tones that its luma lies between."""
    place = (cells.flatten(1, 2) @ torch.tensor([0.25] * 4 + [0.0] * 8)).clamp(0, 1).sqrt()[..., None] * (TONES - 1)
    return (place - torch.arange(TONES)).abs_().neg_().add_(1).clamp_(min=0)


def _by_tone(shares: Tensor, table: Tensor, cells: Tensor) -> Tensor:
    return (shares @ table).view(*cells.shape[:3], -1)


def _square(inputs: int, outputs: int) -> nn.Conv2d:
    return nn.Conv2d(inputs, outputs, 3, padding=1)


def _spread(values: Tensor) -> Tensor:
    """Each quarter of the channels becomes one of 2 x 2 cells, in reading order."""
    batch, channels, height, width = values.shape
    cells = values.permute(0, 2, 3, 1).reshape(batch, height, width, 2, channels // 2).transpose(2, 3)
    return cells.reshape(batch, 2 * height, 2 * width, channels // 4).permute(0, 3, 1, 2)
