"""Writes the weights for the core, and the looks and pixels that its tests must reproduce."""
import json
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from cast_look import Balance
from features import KEY, THUMBNAIL, describe
from look import Look
from network import Network
from pictures import Array, by_channel, floats
from relief import locate
from render import Pixels, render

# Lowest level, range, tint, the number of hidden columns, the level at which it burns out, and the percentage of red.
PROBES = [
    (0, 9, 1, 0, 255, 100), (2, 60, 3, 0, 255, 100), (5, 240, 10, 0, 255, 100), (150, 105, 0, 0, 255, 100), (10, 90, 6, 20, 255, 100),
    (110, 60, 2, 5, 255, 100), (120, 150, 4, 0, 245, 100), (20, 150, 9, 9, 255, 140), (130, 190, 5, 0, 255, 80), (130, 190, 8, 0, 255, 115)]
DULL_CAST = (30, 110, 6, 0, 255, 65)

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


def write_probes(network: Network, path: Path) -> None:
    lines = []
    places = floats((np.arange(THUMBNAIL) + 0.5) / THUMBNAIL)
    for probe in PROBES:
        picture, weight = _probe(*probe)
        planes, summary = describe(picture, weight)
        outputs = network.judge(_batch(planes), _batch(summary))
        look = Look.read(outputs, _batch(summary))
        pixels = Pixels(*map(_batch, (by_channel(picture), *locate(picture, weight, float(summary[KEY]), picture, places, places))))
        result = render(look, pixels)[0].T[::PIXEL_STEP] * 255
        lines.append(json.dumps({
            **dict(zip(("low", "span", "tint", "hidden", "most", "red"), probe)), "photo": round(float(torch.sigmoid(outputs[0, 0])), 6),
            **{name: [round(value, 6) for value in values[0].tolist()] for name, values in vars(look).items()},
            "step": PIXEL_STEP, "pixels": [round(level) for level in result.flatten().tolist()]}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def write_cast_probes(network: Network, path: Path) -> None:
    lines = []
    for probe in [*PROBES, DULL_CAST]:
        picture, weight = _probe(*probe)
        planes, summary = map(_batch, describe(picture, weight))
        colours = _batch(by_channel(picture))
        balance = Balance.read(network.judge(planes, summary), summary).filling_the_range(summary)
        result = balance.keeping_brightness(colours, _batch(weight.ravel())).apply(colours)[0].T[::PIXEL_STEP] * 255
        lines.append(json.dumps({
            **dict(zip(("low", "span", "tint", "hidden", "most", "red"), probe)),
            "step": PIXEL_STEP, "pixels": [round(level) for level in result.flatten().tolist()]}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def _batch(one: Array) -> Tensor:
    return torch.from_numpy(one)[None]


def _probe(low: int, span: int, tint: int, hidden: int, most: int, red: int) -> tuple[Array, Array]:
    """TrainerProbe in the core's tests makes the same picture."""
    y, x, channel = np.indices((THUMBNAIL, THUMBNAIL, 3))
    levels = low + (x * x // 16 + 3 * y + x * y % 23) % 256 * span // 255 + tint * ((x // 8 + y // 16 + channel) % 3)
    return floats(np.minimum(np.where(channel == 0, levels * red // 100, levels), most) / 255), floats(x[..., 0] >= hidden)
