"""Writes the weights for the core, and the outputs that its test must reproduce."""
import json
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from features import THUMBNAIL, describe
from look import Look
from network import Network
from pictures import Array, floats

# Lowest level, range, tint and the number of hidden columns.
PROBES = [(0, 9, 1, 0), (2, 60, 3, 0), (5, 240, 10, 0), (150, 105, 0, 0), (10, 90, 6, 20), (110, 60, 2, 5)]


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
    for low, span, tint, hidden in PROBES:
        planes, summary = (torch.from_numpy(part)[None] for part in describe(*_probe(low, span, tint, hidden)))
        outputs = network.judge(planes, summary)
        look = {name: [round(value, 6) for value in values[0].tolist()] for name, values in vars(Look.read(outputs, summary)).items()}
        lines.append(json.dumps({
            "low": low, "span": span, "tint": tint, "hidden": hidden,
            "doubt": round(float(torch.sigmoid(outputs[0, 0])), 6), **look}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def _probe(low: int, span: int, tint: int, hidden: int) -> tuple[Array, Array]:
    """JudgementTests makes the same picture."""
    y, x, channel = np.indices((THUMBNAIL, THUMBNAIL, 3))
    levels = low + (x * x // 16 + 3 * y + x * y % 23) % 256 * span // 255 + tint * ((x // 8 + y // 16 + channel) % 3)
    return floats(np.minimum(levels, 255) / 255), floats(x[..., 0] >= hidden)
