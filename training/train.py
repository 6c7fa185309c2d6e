"""Trains the judgement of Auto Enhance or of Fix Color Cast. Run it through train.sh."""
import argparse
import copy
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch

import export
import photos
from models import MODELS, Stage
from network import Network
from supply import Supply

ROOT = Path(__file__).resolve().parent.parent
WEIGHT_DECAY = 0.08
WARM_UP = 0.1
LONGEST_GRADIENT = 0.5

# The running average of the weights is updated every so many steps.
FOLLOW_STEPS = 5
REPORT_STEPS = 500


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=MODELS, default="auto")
    parser.add_argument("--photos", type=Path, default=ROOT.parent / "shared/photos/training")
    parser.add_argument("--most-photos", type=int, help="use only about this many, for a quick check")
    parser.add_argument("--steps", type=int, help="for each stage")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--weights", type=Path, help="write them here, and not into the core")
    parser.add_argument("--probes", type=Path, help="write what the core must reproduce here, and not into its tests")
    options = parser.parse_args()
    model = MODELS[options.model]

    # One thread, so that sums, and with them the weights, come out the same on any number of cores.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(options.seed)
    stock, network = photos.load(options.photos, options.most_photos), model.network()
    for index, stage in enumerate(model.stages):
        if index:
            torch.manual_seed(options.seed + index)
        stage = replace(stage, steps=options.steps or stage.steps)
        examples = stage.examples(stock, np.random.default_rng(options.seed + index))
        network = train(network.train(), stage, Supply(examples, stage.steps, model.uses))
    with torch.no_grad():
        export.write_weights(network, options.weights or ROOT / model.weights)
        model.write_probes(network, options.probes or ROOT / model.probes)


def train(network: Network, stage: Stage, supply: Supply) -> Network:
    average, steps = copy.deepcopy(network).eval(), stage.steps
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=WEIGHT_DECAY, foreach=True)  # type: ignore[call-arg]
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, stage.learning_rate, max(steps, 20), pct_start=WARM_UP, final_div_factor=20)
    start, losses = time.monotonic(), []
    for step in range(1, steps + 1):
        value = stage.loss(network, *supply.batch(step - 1))
        if not torch.isfinite(value):
            raise SystemExit(f"The loss stopped being a number at step {step}.")
        optimiser.zero_grad()
        value.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), LONGEST_GRADIENT)
        optimiser.step()
        schedule.step()
        if step % FOLLOW_STEPS == 0:
            _follow(average, network, min(FOLLOW_STEPS * max(stage.haste / step, 1 / stage.averaged_steps), 1))
        losses.append(float(value))
        if step % REPORT_STEPS == 0 or step == steps:
            print(f"step {step} of {steps}: loss {np.mean(losses[-REPORT_STEPS:]):.4f}, {time.monotonic() - start:.0f} s", flush=True)
    return average


def _follow(average: Network, network: Network, share: float) -> None:
    for kept, latest in zip(average.state_dict().values(), network.state_dict().values()):
        if kept.is_floating_point():
            kept.lerp_(latest, share)


if __name__ == "__main__":
    main()
