"""Keeps a pool of examples that a second process refreshes, so that drawing and learning each have a core."""
import multiprocessing
from multiprocessing.queues import Queue
from typing import Sequence

import numpy as np
import torch
from torch import Tensor

from common.pictures import Array
from common.run import PRECISION
from looks import examples
from looks.examples import Example, Twin
from looks.photos import Album
from looks.table import TABLE

BATCH, TWINS = 80, 32

# The pool holds this many deliveries of two batches each. Drawing an example costs more than learning from it, so it has many uses.
DELIVERIES, BATCHES_PER_DELIVERY, STEPS_PER_DELIVERY = 240, 2, 18

Delivery = list[list[Array]]


class Supply:
    """Each delivery and each batch has a seed of its own, so a run that is resumed sees what it would have seen."""

    def __init__(self, album: Album, seed: int, first_step: int, steps: int) -> None:
        self.seed, self.delivered = seed, max(first_step // STEPS_PER_DELIVERY + 1 - DELIVERIES, 0)
        context, numbers = multiprocessing.get_context("fork"), range(self.delivered, -(-steps // STEPS_PER_DELIVERY))
        self.queue: Queue[Delivery] = context.Queue(16)
        self.drawer = context.Process(target=_deliver, args=(album, seed, numbers, self.queue), daemon=True)
        self.drawer.start()
        self.pools: list[list[Tensor]] = []

    def batch(self, step: int) -> tuple[Example[Tensor], Twin[Tensor]]:
        """Some examples, and the twins of the first of them."""
        while self.delivered <= step // STEPS_PER_DELIVERY:
            self._receive()
        (paired, twins, single), random = self.pools, np.random.default_rng([self.seed, step, 1])
        batches = min(self.delivered, DELIVERIES) * BATCHES_PER_DELIVERY
        pairs, rest = (torch.from_numpy(random.integers(batches * count, size=count)) for count in (TWINS, BATCH - TWINS))
        batch = [torch.cat([first.index_select(0, pairs), second.index_select(0, rest)]) for first, second in zip(paired, single)]
        twin_batch = [column.index_select(0, pairs) for column in twins]
        if step % 2:
            batch[0], twin_batch[0] = batch[0].flip(2), twin_batch[0].flip(2)
        return Example(*batch), Twin(*twin_batch)

    def _receive(self) -> None:
        while self.queue.empty():
            self.drawer.join(0.02)
            if self.drawer.exitcode:
                raise SystemExit("The process that draws the examples has failed.")
        delivery = self.queue.get()
        self.pools = self.pools or [[_pool_for(column) for column in part] for part in delivery]
        for pool, part in zip(self.pools, delivery):
            for kept, column in zip(pool, part):
                kept.split(len(column))[self.delivered % DELIVERIES].copy_(torch.from_numpy(column))
        self.delivered += 1


def columns(rows: Sequence[tuple[Array, ...]]) -> list[Array]:
    return [np.stack(column).astype(np.float32, copy=False) for column in zip(*rows)]


def _pool_for(column: Array) -> Tensor:
    """The planes are most of an example, and are kept as the convolutions take them."""
    return torch.empty(DELIVERIES * len(column), *column.shape[1:], dtype=PRECISION if column.ndim == 4 else torch.float32)


def _deliver(album: Album, seed: int, numbers: range, queue: "Queue[Delivery]") -> None:
    rows, pairs = list(TABLE.values()), BATCHES_PER_DELIVERY * TWINS
    shares = np.array([row.share for row in rows])
    for number in numbers:
        random = np.random.default_rng([seed, number])
        chosen = random.choice(len(rows), BATCHES_PER_DELIVERY * BATCH, p=shares / shares.sum())
        drawn = [examples.draw(random, album, rows[index]) for index in chosen]
        twins, own = [examples.twin(random, *each) for each in drawn[:pairs]], [example for example, _, _ in drawn]
        queue.put([columns(own[:pairs]), columns(twins), columns(own[pairs:])])
