"""Writes the weights for the core, and the looks and pixels that its tests must reproduce."""
import json
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from common import safetensors
from common.pictures import SIDE, Array, by_channel, floats
from looks.balance import Balance
from looks.features import KEY, describe
from looks.look import Look
from looks.network import OUTPUTS, Network
from looks.render import Pixels, render
from looks.tones import locate

# Lowest level, range, tint, the number of hidden columns, the level at which it burns out, and the percentage of red.
PROBES = [
    (0, 9, 1, 0, 255, 100), (2, 60, 3, 0, 255, 100), (5, 240, 10, 0, 255, 100), (150, 105, 0, 0, 255, 100), (10, 90, 6, 20, 255, 100),
    (110, 60, 2, 5, 255, 100), (120, 150, 4, 0, 245, 100), (20, 150, 9, 9, 255, 140), (130, 190, 5, 0, 255, 80), (130, 190, 8, 0, 255, 115),
    (30, 110, 6, 0, 255, 65)]

# Of each probe's result, every so many pixels are written.
PIXEL_STEP = 37


def write_weights(network: Network, path: Path) -> None:
    """Each layer's normalisation is folded into it, and its outputs vary fastest. Each named output is a layer of its own."""
    layers: dict[str, tuple[Tensor, Tensor]] = {}
    for group, blocks in ("convolution", network.convolutions), ("hidden", network.hidden):
        for index, (layer, norm, _) in enumerate(blocks):
            scale = norm.weight / (norm.running_var + norm.eps).sqrt()
            weights = layer.weight.permute(2, 3, 1, 0) if layer.weight.dim() == 4 else layer.weight.T
            layers[f"{group}{index}"] = weights * scale, norm.bias - norm.running_mean * scale
    sizes = list(OUTPUTS.values())
    layers.update(zip(OUTPUTS, zip(network.last.weight.T.split(sizes, 1), network.last.bias.split(sizes))))
    safetensors.write({f"{name}.{part}": values for name, both in layers.items() for part, values in zip(("weight", "bias"), both)}, path)


def write_probes(network: Network, path: Path) -> None:
    lines, every = [], np.arange(SIDE)
    for probe in PROBES:
        picture, weight = _probe_picture(*probe)
        planes, summary = map(_as_batch, describe(picture, weight))
        outputs, colours = network.judge(planes, summary), _as_batch(by_channel(picture))
        look, places = Look.read(outputs, summary), locate(picture, weight, float(summary[0, KEY]), every, every)
        balance = Balance.read(outputs, summary, torch.ones(1, 1)).keeping_brightness(colours, _as_batch(weight.ravel()))
        results = {"auto": render(look, Pixels(colours, *map(_as_batch, places))), "cast": balance.apply(colours)}
        lines.append(json.dumps({
            **dict(zip(("low", "span", "tint", "hidden", "most", "red"), probe)), "photo": round(float(outputs["photo"].sigmoid()), 6),
            **{name: [round(value, 6) for value in values[0].tolist()] for name, values in vars(look).items()}, "step": PIXEL_STEP,
            **{name: [round(255 * value) for value in result[0].T[::PIXEL_STEP].flatten().tolist()] for name, result in results.items()}}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def _as_batch(one: Array) -> Tensor:
    return torch.from_numpy(one)[None]


def _probe_picture(low: int, span: int, tint: int, hidden: int, most: int, red: int) -> tuple[Array, Array]:
    """TrainerProbe in the core's tests makes the same picture."""
    y, x, channel = np.indices((SIDE, SIDE, 3))
    levels = low + (x * x // 16 + 3 * y + x * y % 23) % 256 * span // 255 + tint * ((x // 8 + y // 16 + channel) % 3)
    return floats(np.minimum(np.where(channel == 0, levels * red // 100, levels), most) / 255), floats(x[..., 0] >= hidden)
