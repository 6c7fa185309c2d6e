"""Trains Auto Enhance's judgement. Run it through train.sh."""
import argparse
import copy
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

import export
import photos
from examples import Examples
from loss import loss
from network import Network
from pictures import Array

ROOT = Path(__file__).resolve().parent.parent
BATCH, TWINS = 48, 16

# Drawing an example costs more than learning from it, so each is used a few times.
FRESH_BATCHES, USES = 200, 5


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--photos", type=Path, default=ROOT.parent / "shared/photos/training")
    parser.add_argument("--most-photos", type=int, help="use only about this many, for a quick check")
    parser.add_argument("--steps", type=int, default=22000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--weights", type=Path, default=ROOT / "src/Enhance.Core/Algorithms/Judgement/Weights.bin")
    parser.add_argument("--probes", type=Path, default=ROOT / "tests/Enhance.Core.Tests/Accuracy/TrainerOutputs.json")
    options = parser.parse_args()

    network = train(Examples(photos.load(options.photos, options.most_photos), np.random.default_rng(options.seed)), options.steps, options.seed)
    with torch.no_grad():
        export.write_weights(network, options.weights)
        export.write_probes(network, options.probes)


def train(examples: Examples, steps: int, seed: int) -> Network:
    # One thread, so that sums, and with them the weights, come out the same on any number of cores.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(seed)
    network = Network()
    average = copy.deepcopy(network).eval()
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.08)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 0.003, total_steps=max(steps, 20), pct_start=0.1, final_div_factor=20)
    step, start = 0, time.monotonic()
    while step < steps:
        batches = min(FRESH_BATCHES, -(-(steps - step) // USES))
        paired, twins, single = _draw(examples, batches)
        losses: list[float] = []
        for _ in range(USES):
            for pairs, rest in zip(torch.randperm(batches * TWINS).split(TWINS), torch.randperm(batches * (BATCH - TWINS)).split(BATCH - TWINS)):
                if step == steps:
                    break
                batch, twin_batch = [torch.cat([a[pairs], b[rest]]) for a, b in zip(paired, single)], [column[pairs] for column in twins]
                if step % 2:
                    batch[0], twin_batch[0] = batch[0].flip(2), twin_batch[0].flip(2)
                value = loss(network, batch, twin_batch)
                optimiser.zero_grad()
                value.backward()
                torch.nn.utils.clip_grad_norm_(network.parameters(), 0.5)
                optimiser.step()
                schedule.step()
                step += 1
                _follow(average, network, max(10 / (step + 9), 0.001))
                losses.append(float(value))
        del paired, twins, single
        if not np.isfinite(losses).all():
            raise SystemExit(f"The loss stopped being a number before step {step}.")
        print(f"step {step} of {steps}: loss {np.mean(losses):.4f}, {time.monotonic() - start:.0f} s", flush=True)
    return average


def _draw(examples: Examples, batches: int) -> tuple[list[Tensor], list[Tensor], list[Tensor]]:
    pairs = [examples.draw(with_twin=True) for _ in range(batches * TWINS)]
    return (
        _columns([example for example, _ in pairs]), _columns([twin for _, twin in pairs if twin]),
        _columns([examples.draw(with_twin=False)[0] for _ in range(batches * (BATCH - TWINS))]))


def _columns(rows: list[tuple[Array, ...]]) -> list[Tensor]:
    return [torch.from_numpy(np.stack(column).astype(np.float32, copy=False)) for column in zip(*rows)]


def _follow(average: Network, network: Network, share: float) -> None:
    for kept, latest in zip(average.state_dict().values(), network.state_dict().values()):
        if kept.is_floating_point():
            kept.lerp_(latest, share)


if __name__ == "__main__":
    main()
