"""Trains a network that judges a thumbnail."""
import copy
import time
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np
import torch
from torch import Tensor

from common import export, photos
from common.network import Network
from common.order import Order
from common.photos import Photo
from common.pictures import Random
from common.supply import Source, Supply

WEIGHT_DECAY = 0.08
WARM_UP = 0.1
LONGEST_GRADIENT = 0.5

# The running average of the weights is updated every so many steps.
FOLLOW_STEPS = 5
REPORT_STEPS = 500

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
    """Each stage goes on from the last one's weights."""

    network: Callable[[], Network]
    stages: list[Stage]
    uses: int
    write_probes: Callable[[Network, Path], None]

    def make(self, order: Order) -> None:
        stock, network = photos.load(order.photos, order.most_photos), self.network()
        for index, stage in enumerate(self.stages):
            if index:
                torch.manual_seed(order.seed + index)
            stage = replace(stage, steps=order.steps or stage.steps)
            examples = stage.examples(stock, np.random.default_rng(order.seed + index))
            network = train(network.train(), stage, Supply(examples, stage.steps, self.uses))
        with torch.no_grad():
            export.write_weights(network, order.weights)
            self.write_probes(network, order.probes)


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
