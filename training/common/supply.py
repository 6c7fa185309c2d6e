"""Keeps a pool of examples that a second process refreshes, so that drawing and learning each have a core."""
import multiprocessing
from multiprocessing.queues import Queue
from typing import Protocol

import numpy as np
import torch
from torch import Tensor

from common.pictures import Array

BATCH, TWINS = 48, 20

# The pool holds this many deliveries, of this many batches each.
DELIVERIES, BATCHES_PER_DELIVERY = 80, 5

Delivery = list[list[Array]]


class Source(Protocol):
    def draw(self, with_twin: bool) -> tuple[tuple[Array, ...], tuple[Array, ...] | None]:
        """The columns of an example, and of its twin."""


class Supply:
    def __init__(self, examples: Source, steps: int, uses: int) -> None:
        """Drawing an example costs more than learning from it, so each has several uses on average."""
        self.steps_per_delivery = uses * BATCHES_PER_DELIVERY
        context = multiprocessing.get_context("fork")
        self.queue: Queue[Delivery] = context.Queue(4)
        self.drawer = context.Process(target=_deliver, args=(examples, self.queue, -(-steps // self.steps_per_delivery)), daemon=True)
        self.drawer.start()
        self.pools: list[list[Tensor]] = []
        self.delivered = 0

    def batch(self, step: int) -> tuple[list[Tensor], list[Tensor]]:
        """The columns of some examples, and of the twins of the first of them."""
        if step % self.steps_per_delivery == 0:
            self._receive()
        paired, twins, single = self.pools
        batches = min(self.delivered, DELIVERIES) * BATCHES_PER_DELIVERY
        pairs, rest = (torch.randperm(batches * count)[:count] for count in (TWINS, BATCH - TWINS))
        batch, twin_batch = [torch.cat([a[pairs], b[rest]]) for a, b in zip(paired, single)], [column[pairs] for column in twins]
        if step % 2:
            batch[0], twin_batch[0] = batch[0].flip(2), twin_batch[0].flip(2)
        return batch, twin_batch

    def _receive(self) -> None:
        while self.queue.empty():
            self.drawer.join(0.02)
            if self.drawer.exitcode:
                raise SystemExit("The process that draws the examples has failed.")
        delivery = self.queue.get()
        self.pools = self.pools or [[torch.empty(DELIVERIES * len(column), *column.shape[1:]) for column in part] for part in delivery]
        for pool, part in zip(self.pools, delivery):
            for kept, column in zip(pool, part):
                kept.split(len(column))[self.delivered % DELIVERIES].copy_(torch.from_numpy(column))
        self.delivered += 1


def _deliver(examples: Source, queue: "Queue[Delivery]", count: int) -> None:
    for _ in range(count):
        pairs = [examples.draw(with_twin=True) for _ in range(BATCHES_PER_DELIVERY * TWINS)]
        single = [examples.draw(with_twin=False)[0] for _ in range(BATCHES_PER_DELIVERY * (BATCH - TWINS))]
        queue.put([_columns([example for example, _ in pairs]), _columns([twin for _, twin in pairs if twin]), _columns([*single])])


def _columns(rows: list[tuple[Array, ...]]) -> list[Array]:
    return [np.stack(column).astype(np.float32, copy=False) for column in zip(*rows)]
