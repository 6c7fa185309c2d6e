"""Trains the network of Auto Enhance and Fix Color Cast."""
import time

import numpy as np
import torch
from torch import Tensor

from common.order import Order
from common.run import PRECISION, Recipe, Run
from looks import examples, export, photos
from looks.examples import Example
from looks.loss import errors, loss
from looks.network import Network
from looks.supply import Supply, columns
from looks.table import TABLE

STEPS, VALIDATION_EXAMPLES = 24_000, 48
RECIPE = Recipe(
    learning_rate=0.002, weight_decay=0.15, longest_gradient=1, averaged=0.06,
    suits_muon=lambda name, weight: weight.dim() > 1 and not name.startswith("last"), muon_precision=PRECISION)


def make(order: Order) -> None:
    (learnt, held_back), steps = photos.load(order.photos, order.most_photos), order.steps or STEPS
    run = Run(Network(), RECIPE, steps, order.seed)
    run.resume(order.checkpoint)
    supply, start = Supply(learnt, order.seed, run.step, steps), time.monotonic()
    validation = {kind: _validation_batch(held_back, kind, min(VALIDATION_EXAMPLES, steps)) for kind in TABLE}
    while run.step < steps:
        run.learn(loss(run.model, *supply.batch(run.step)))
        if run.is_due:
            print(f"step {run.step} of {steps}, {time.monotonic() - start:.0f} s. Validation losses of Auto Enhance and Fix Color Cast:")
            run.keep_if_best(-_validate(run.average, validation))
            run.save(order.checkpoint)
    with torch.no_grad():
        export.write_weights(run.best, order.weights)
        export.write_probes(run.best, order.probes)


def _validation_batch(album: photos.Album, kind: str, count: int) -> Example[Tensor]:
    random = np.random.default_rng(list(kind.encode()))
    return Example(*map(torch.from_numpy, columns([examples.draw(random, album, TABLE[kind])[0] for _ in range(count)])))


@torch.no_grad()
def _validate(network: Network, batches: dict[str, Example[Tensor]]) -> float:
    """Prints the losses for each row, and returns their mean, weighed as in training."""
    overall = 0.0
    for kind, row in TABLE.items():
        losses = list(zip(errors(network, batches[kind]), (row.care, row.light.care)))
        overall += row.share * sum(care * error for error, care in losses) / sum(each.share for each in TABLE.values())
        print(f"  {kind:26}", *(f"{error:.3f}" if care else "    -" for error, care in losses))
    print(f"  {'overall':26} {overall:.4f}", flush=True)
    return overall
