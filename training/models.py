"""The models that the trainer can make."""
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from torch import Tensor

import cast_look
import export
import look
from cast_examples import CastExamples
from cast_loss import cast_loss
from examples import Examples
from loss import loss
from network import Network
from photos import Photo
from pictures import Random
from supply import Source

Loss = Callable[[Network, list[Tensor], list[Tensor]], Tensor]


@dataclass(frozen=True)
class Model:
    """The paths are from the project's root."""

    examples: Callable[[list[Photo], Random], Source]
    network: Callable[[], Network]
    loss: Loss
    steps: int
    uses: int
    write_probes: Callable[[Network, Path], None]
    weights: str
    probes: str


MODELS = {
    "auto": Model(
        Examples, lambda: Network([16, 48, 64], [256, 128], look.OUTPUTS), loss, 26000, 10, export.write_probes,
        "src/Enhance.Core/Algorithms/Judgement/Weights.bin", "tests/Enhance.Core.Tests/Accuracy/TrainerOutputs.json"),
    "cast": Model(
        CastExamples, lambda: Network([16, 32, 48], [128, 64], cast_look.OUTPUTS), cast_loss, 12000, 16, export.write_cast_probes,
        "src/Enhance.Core/Algorithms/Cast/CastWeights.bin", "tests/Enhance.Core.Tests/Accuracy/CastTrainerOutputs.json"),
}
