"""What counts as an error of the noise model."""
import torch
from torch import Tensor

from noise.examples import Batch
from noise.network import NoiseModel, tone_shares

# An error counts as it would once the shadows are lifted, down to this luma, and no longer below this square.
DEEPEST_SHADOW, INVISIBLE = 0.03, 1e-5

# Mottling and blotches show more than grain of the same strength: the extra weight of luma and chroma in means of 8 x 8 pixels.
WIDE_ERRORS = torch.tensor([1.5, 3, 3])
LEVEL_WEIGHT, LEAST_VARIANCE = 1, 5e-8


def judge(model: NoiseModel, batch: Batch, precision: torch.dtype = torch.float32) -> tuple[Tensor, Tensor]:
    """The decibels that each patch gains, and the loss."""
    level, kind = model.gauge(batch.samples)

    # The level learns from the true one alone, so that it can also say whether there is noise to remove.
    noise = model.remover(batch.views, level.detach(), kind, precision)
    lift = 1 / (batch.views.eighth[..., :4].mean(3, keepdim=True) + DEEPEST_SHADOW)
    gains = 10 * (_error(batch.noise, lift) / _error(batch.noise - noise, lift)).log10()
    true_level = (_coarse(batch.noise.square()).mean(3) + LEAST_VARIANCE).log().flatten(1) / 2
    level_error = ((tone_shares(batch.views.eighth) @ level)[..., 0] - true_level).abs().mean()
    return gains, LEVEL_WEIGHT * level_error - gains.mean()


def _error(noise: Tensor, lift: Tensor) -> Tensor:
    return ((_coarse(noise.square()) + WIDE_ERRORS * _coarse(noise).square()) * lift).mean((1, 2, 3)) + INVISIBLE


def _coarse(cells: Tensor) -> Tensor:
    """Each colour's mean over 8 x 8 pixels."""
    batch, height, width, _ = cells.shape
    columns = cells.view(batch, height // 4, 4, -1).sum(2).view(batch, height // 4, width // 4, -1)
    return columns @ (torch.eye(3).repeat_interleave(4, 0).repeat(4, 1) / 64)
