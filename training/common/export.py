"""Writes a judging network's weights for the core, and makes the pictures on which its tests compare the two."""
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from common.features import THUMBNAIL
from common.network import Network
from common.pictures import Array, floats

# Lowest level, range, tint, the number of hidden columns, the level at which it burns out, and the percentage of red.
PROBES = [
    (0, 9, 1, 0, 255, 100), (2, 60, 3, 0, 255, 100), (5, 240, 10, 0, 255, 100), (150, 105, 0, 0, 255, 100), (10, 90, 6, 20, 255, 100),
    (110, 60, 2, 5, 255, 100), (120, 150, 4, 0, 245, 100), (20, 150, 9, 9, 255, 140), (130, 190, 5, 0, 255, 80), (130, 190, 8, 0, 255, 115)]

# Of each probe's result, every so many pixels are written.
PIXEL_STEP = 37


def write_weights(network: Network, path: Path) -> None:
    """Little-endian floats: for each layer, its weights with the output varying fastest, then its biases."""
    parts: list[Tensor] = []
    for layer, norm, _ in [*network.convolutions, *network.hidden]:
        scale = norm.weight / (norm.running_var + norm.eps).sqrt()
        weights = layer.weight.permute(2, 3, 1, 0) if layer.weight.dim() == 4 else layer.weight.T
        parts += [weights * scale, norm.bias - norm.running_mean * scale]
    parts += [network.last.weight.T, network.last.bias]
    path.write_bytes(torch.cat([part.flatten() for part in parts]).detach().numpy().astype("<f4").tobytes())


def as_batch(one: Array) -> Tensor:
    return torch.from_numpy(one)[None]


def probe_picture(low: int, span: int, tint: int, hidden: int, most: int, red: int) -> tuple[Array, Array]:
    """TrainerProbe in the core's tests makes the same picture."""
    y, x, channel = np.indices((THUMBNAIL, THUMBNAIL, 3))
    levels = low + (x * x // 16 + 3 * y + x * y % 23) % 256 * span // 255 + tint * ((x // 8 + y // 16 + channel) % 3)
    return floats(np.minimum(np.where(channel == 0, levels * red // 100, levels), most) / 255), floats(x[..., 0] >= hidden)
