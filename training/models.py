"""The models that the trainer can make."""
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable

from torch import Tensor

import cast_look
import export
import look
from cast_examples import CastExamples
from cast_loss import cast_loss
from examples import Examples
from hard_scenes import HardScenes
from loss import loss
from network import Network
from photos import Photo
from pictures import Random
from supply import Source

Loss = Callable[[Network, list[Tensor], list[Tensor]], Tensor]


@dataclass(frozen=True)
class Stage:
    examples: Callable[[list[Photo], Random], Source]
    loss: Loss
    steps: int
    learning_rate: float

    # The weights that are kept are a running average over about this many steps, or over the steps so far divided by the haste.
    averaged_steps: int = 600
    haste: float = 10


@dataclass(frozen=True)
class Model:
    """Each stage goes on from the last one's weights. The paths are from the project's root."""

    network: Callable[[], Network]
    stages: list[Stage]
    uses: int
    write_probes: Callable[[Network, Path], None]
    weights: str
    probes: str


MODELS = {
    "auto": Model(
        lambda: Network([16, 48, 64], [256, 128], look.OUTPUTS),
        [Stage(Examples, loss, 30000, 0.003),
         Stage(partial(Examples, scenes=HardScenes), partial(loss, discernment=2, steadiness=6), 20000, 0.0006, 10000, haste=2)],
        10, export.write_probes,
        "src/Enhance.Core/Algorithms/Judgement/Weights.bin", "tests/Enhance.Core.Tests/Accuracy/TrainerOutputs.json"),
    "cast": Model(
        lambda: Network([16, 32, 48], [256, 128], cast_look.OUTPUTS),
        [Stage(CastExamples, cast_loss, 14000, 0.003)],
        14, export.write_cast_probes,
        "src/Enhance.Core/Algorithms/Cast/CastWeights.bin", "tests/Enhance.Core.Tests/Accuracy/CastTrainerOutputs.json"),
}
