"""How Fix Color Cast's judgement is trained, and the pixels that the core's tests must reproduce."""
import json
from pathlib import Path

from cast.examples import CastExamples
from cast.look import OUTPUTS, Balance
from cast.loss import cast_loss
from common.export import PIXEL_STEP, PROBES, as_batch, probe_picture
from common.features import describe
from common.judging import Model, Stage
from common.network import Network
from common.pictures import by_channel

DULL_CAST = (30, 110, 6, 0, 255, 65)


def write_probes(network: Network, path: Path) -> None:
    lines = []
    for probe in [*PROBES, DULL_CAST]:
        picture, weight = probe_picture(*probe)
        planes, summary = map(as_batch, describe(picture, weight))
        colours = as_batch(by_channel(picture))
        balance = Balance.read(network.judge(planes, summary), summary).filling_the_range(summary)
        result = balance.keeping_brightness(colours, as_batch(weight.ravel())).apply(colours)[0].T[::PIXEL_STEP] * 255
        lines.append(json.dumps({
            **dict(zip(("low", "span", "tint", "hidden", "most", "red"), probe)),
            "step": PIXEL_STEP, "pixels": [round(level) for level in result.flatten().tolist()]}))
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n")


MODEL = Model(lambda: Network([16, 32, 48], [256, 128], OUTPUTS), [Stage(CastExamples, cast_loss, 14000, 0.003)], 14, write_probes)
