"""Examples for the noise model. Each shot comes from the seed and its own number alone, so a run can be resumed exactly."""
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from common.pictures import floats, from_image, happens, saturated, to_image
from noise import samples, subjects
from noise.cameras import CAMERAS
from noise.network import Views, views_of
from noise.planes import TO_YCC, in_cells, mixed

PATCHES_PER_SHOT = 4
PAINTED_CHANCE, MONOCHROME_CHANCE = 0.05, 0.04


class Batch(NamedTuple):
    views: Views
    noise: Tensor
    samples: Tensor

    @staticmethod
    def of(columns: list[Tensor]) -> "Batch":
        return Batch(Views(*columns[:-2]), *columns[-2:])


def shot(album: subjects.Album, seed: int, number: int, camera: str | None = None) -> list[Tensor]:
    """The columns of a batch of patches that share a camera."""
    random = np.random.default_rng([seed, number])
    shares = np.array([each.share for each in CAMERAS.values()])
    _, drawn_chance, dense_chance, record = CAMERAS[camera or random.choice(list(CAMERAS), p=shares / shares.sum())]
    luck = random.random()
    subject = subjects.drawing if luck < drawn_chance else subjects.dense if luck < drawn_chance + dense_chance else subjects.varied
    clean, noisy = record(random, subject(random, album))
    if happens(random, MONOCHROME_CHANCE):
        clean, noisy = saturated(clean, 0), from_image(to_image(saturated(noisy, 0)))
    if happens(random, PAINTED_CHANCE):
        clean[:subjects.PATCH, :subjects.PATCH] = noisy[:subjects.PATCH, :subjects.PATCH] = subjects.painted(random, album)
    noise = torch.from_numpy(in_cells(mixed(floats(noisy - clean), TO_YCC)))
    described = torch.from_numpy(samples.describe(noisy))
    return [*map(_quartered, (*views_of(noisy), noise)), described.expand(PATCHES_PER_SHOT, -1, -1)]


class Pool:
    """The latest shots. Drawing one costs about as much as learning from it, so each is used several times."""

    def __init__(self, album: subjects.Album, seed: int, size: int) -> None:
        self.album, self.seed, self.size, self.drawn = album, seed, size, 0
        self.columns = [torch.empty(size * PATCHES_PER_SHOT, *column.shape[1:]) for column in shot(album, seed, 0)]

    def advance_to(self, first: int) -> None:
        for number in range(max(self.drawn, first), first + self.size):
            for kept, column in zip(self.columns, shot(self.album, self.seed, number)):
                kept.narrow(0, number % self.size * PATCHES_PER_SHOT, PATCHES_PER_SHOT).copy_(column)
        self.drawn = first + self.size

    def batch(self, step: int, patches: int) -> Batch:
        chosen = torch.from_numpy(np.random.default_rng([self.seed, step, patches]).integers(self.size * PATCHES_PER_SHOT, size=patches))
        return Batch.of([column.index_select(0, chosen) for column in self.columns])


def _quartered(cells: Tensor) -> Tensor:
    return torch.stack([part for rows in cells.chunk(2) for part in rows.chunk(2, 1)])
