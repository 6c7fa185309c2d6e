"""Writes the weights for the core, and the outputs that its test must reproduce."""
import json
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from features import THUMBNAIL, describe, level_white
from look import Look
from network import Network
from pictures import Array, floats

# Lowest level, range, tint, the number of hidden columns, and the level at which it burns out.
PROBES = [
    (0, 9, 1, 0, 255), (2, 60, 3, 0, 255), (5, 240, 10, 0, 255), (150, 105, 0, 0, 255), (10, 90, 6, 20, 255), (110, 60, 2, 5, 255),
    (120, 150, 4, 0, 245), (100, 150, 2, 9, 235)]


def write_weights(network: Network, path: Path) -> None:
    """Little-endian floats: for each layer, its weights with the output varying fastest, then its biases."""
    parts: list[Tensor] = []
    for layer, norm, _ in [*network.convolutions, *network.hidden]:
        scale = norm.weight / (norm.running_var + norm.eps).sqrt()
        weights = layer.weight.permute(2, 3, 1, 0) if layer.weight.dim() == 4 else layer.weight.T
        parts += [weights * scale, norm.bias - norm.running_mean * scale]
    parts += [network.last.weight.T, network.last.bias]
    path.write_bytes(torch.cat([part.flatten() for part in parts]).detach().numpy().astype("<f4").tobytes())


def write_probes(network: Network, path: Path) -> None:
    lines = []
    for low, span, tint, hidden, most in PROBES:
        thumbnail, weight = _probe(low, span, tint, hidden, most)
        levelled, white = level_white(thumbnail, weight)
        planes, summary = (torch.from_numpy(part)[None] for part in describe(levelled, weight))
        outputs = network.judge(planes, summary)
        look = {name: [round(value, 6) for value in values[0].tolist()] for name, values in vars(Look.read(outputs, summary)).items()}
        lines.append(json.dumps({
            "low": low, "span": span, "tint": tint, "hidden": hidden, "most": most, "white": round(white, 6),
            "doubt": round(float(torch.sigmoid(outputs[0, 0])), 6), **look}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def _probe(low: int, span: int, tint: int, hidden: int, most: int) -> tuple[Array, Array]:
    """JudgementTests makes the same picture."""
    y, x, channel = np.indices((THUMBNAIL, THUMBNAIL, 3))
    levels = low + (x * x // 16 + 3 * y + x * y % 23) % 256 * span // 255 + tint * ((x // 8 + y // 16 + channel) % 3)
    return floats(np.minimum(levels, most) / 255), floats(x[..., 0] >= hidden)
