"""Writes the noise model for the core, and what its tests must reproduce."""
import json
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from common import safetensors
from common.pictures import LEVEL, Array, floats
from noise import samples
from noise.network import NoiseModel, Sense, Views, views_of
from noise.planes import TO_RGB

# Lowest level, range, and the noise's range. The side is a multiple of the gauge's samples.
PROBES, SIDE = [(2, 30, 7), (40, 180, 25)], 144

# Within this of a border the core mirrors the picture, where the trainer pads it. Of the rest, every so many pixels are written.
REACH, PIXEL_STEP = 32, 23


def write_weights(model: NoiseModel, path: Path) -> None:
    """Each layer's weights are by row and column, if it has those, then by input and output."""
    tensors: dict[str, Tensor] = {}
    for name, layer in model.named_modules():
        if isinstance(layer, Sense):
            tensors[f"{name}.filters.weight"] = layer.differences().permute(2, 3, 1, 0)
        elif isinstance(layer, (nn.Linear, nn.Conv2d)) and layer.bias is not None:
            tensors[f"{name}.weight"] = layer.weight.permute(2, 3, 1, 0) if layer.weight.dim() == 4 else layer.weight.T
            tensors[f"{name}.bias"] = layer.bias
    safetensors.write(tensors, path)


def write_probes(model: NoiseModel, path: Path) -> None:
    lines = []
    for probe in PROBES:
        picture = _probe(*probe)
        level, kind = model.gauge(torch.from_numpy(samples.describe(picture))[None])
        cells = model.remover(Views(*(view[None] for view in views_of(picture))), level, kind)[0]
        noise = cells.view(SIDE // 2, SIDE // 2, 3, 2, 2).permute(0, 3, 1, 4, 2).reshape(SIDE, SIDE, 3).numpy() @ TO_RGB.T
        written = noise[REACH:-REACH, REACH:-REACH].reshape(-1, 3)[::PIXEL_STEP] / LEVEL
        lines.append(json.dumps({
            **dict(zip(("low", "span", "noise"), probe)), "side": SIDE, "reach": REACH, "step": PIXEL_STEP,
            "levels": [round(value, 4) for value in (level.exp() / LEVEL).flatten().tolist()],
            "removed": [round(value, 3) for value in written.flatten().tolist()]}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def _probe(low: int, span: int, noise: int) -> Array:
    """NoiseParityTests in the core's tests makes the same picture."""
    y, x, channel = np.indices((SIDE, SIDE, 3))
    shape = (x + y // 2 + 40 * ((x // 37 + y // 29 + channel) % 2)) * span // 255
    place = ((y * SIDE + x) * 3 + channel + 1) * 40503 % 65521
    return floats((low + shape + place * place % 65521 % noise) * LEVEL)
