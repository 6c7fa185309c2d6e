"""How Auto Enhance's judgement is trained, and the looks and pixels that the core's tests must reproduce."""
import json
from functools import partial
from pathlib import Path

import numpy as np
import torch

from auto.examples import Examples
from auto.hard_scenes import HardScenes
from auto.look import OUTPUTS, Look
from auto.loss import loss
from auto.relief import locate
from auto.render import Pixels, render
from common.export import PIXEL_STEP, PROBES, as_batch, probe_picture
from common.features import KEY, THUMBNAIL, describe
from common.judging import Model, Stage
from common.network import Network
from common.pictures import by_channel, floats


def write_probes(network: Network, path: Path) -> None:
    lines = []
    places = floats((np.arange(THUMBNAIL) + 0.5) / THUMBNAIL)
    for probe in PROBES:
        picture, weight = probe_picture(*probe)
        planes, summary = describe(picture, weight)
        outputs = network.judge(as_batch(planes), as_batch(summary))
        look = Look.read(outputs, as_batch(summary))
        pixels = Pixels(*map(as_batch, (by_channel(picture), *locate(picture, weight, float(summary[KEY]), picture, places, places))))
        result = render(look, pixels)[0].T[::PIXEL_STEP] * 255
        lines.append(json.dumps({
            **dict(zip(("low", "span", "tint", "hidden", "most", "red"), probe)), "photo": round(float(torch.sigmoid(outputs[0, 0])), 6),
            **{name: [round(value, 6) for value in values[0].tolist()] for name, values in vars(look).items()},
            "step": PIXEL_STEP, "pixels": [round(level) for level in result.flatten().tolist()]}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


MODEL = Model(
    lambda: Network([16, 48, 64], [256, 128], OUTPUTS),
    [Stage(Examples, loss, 30000, 0.003),
     Stage(partial(Examples, scenes=HardScenes), partial(loss, discernment=2, steadiness=6), 20000, 0.0006, 10000, haste=2)],
    10, write_probes)
