"""Trains one of the models. Run it through train.sh."""
import argparse
from pathlib import Path
from typing import Callable

import torch

import looks.learning
import noise.learning
from common.order import Order

ROOT = Path(__file__).resolve().parent.parent
PHOTOS, CORE, TESTS = ROOT.parent / "shared/photos", ROOT / "src/Enhance.Core", ROOT / "tests/Enhance.Core.Tests/Accuracy"

# What makes each model, and where its weights and its probes go.
MODELS: dict[str, tuple[Callable[[Order], None], Path, Path]] = {
    "looks": (looks.learning.make, CORE / "Algorithms/Judgement/Looks.safetensors", TESTS / "TrainerOutputs.json"),
    "noise": (noise.learning.make, CORE / "Noise/Learned/Noise.safetensors", TESTS / "NoiseTrainerOutputs.json"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=MODELS, default="looks")
    parser.add_argument("--photos", type=Path, default=PHOTOS / "training", help="a folder of folders of JPEGs")
    parser.add_argument("--clean-photos", type=Path, default=PHOTOS / "clean", help="for noise: a folder of sharp, noiseless JPEGs")
    parser.add_argument("--most-photos", type=int, help="use only about this many, for a quick check")
    parser.add_argument("--steps", type=int)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--checkpoint", type=Path, help="save the run here as it goes, and resume it if the file exists")
    parser.add_argument("--weights", type=Path, help="write them here, and not into the core")
    parser.add_argument("--probes", type=Path, help="write what the core must reproduce here, and not into its tests")
    options = vars(parser.parse_args())
    make, weights, probes = MODELS[options.pop("model")]

    # One thread, so that sums, and with them the weights, come out the same on any number of cores.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(options["seed"])
    options.update(weights=options["weights"] or weights, probes=options["probes"] or probes)
    make(Order(**options))


if __name__ == "__main__":
    main()
