"""Muon, after Keller Jordan and others, "Muon: An optimizer for hidden layers in neural networks"."""
from typing import Iterable

import torch
from torch import Tensor

MOMENTUM = 0.95

# The published quintic, which pushes every singular value towards 1, and how often it is applied.
QUINTIC, ROUNDS = (3.4445, -4.775, 2.0315), 5

# The size of an AdamW step, so that both can share a learning rate.
STEP_SIZE = 0.2


class Muon:
    """Steps each layer along its orthogonalised momentum. A small network needs far fewer steps than with AdamW."""

    def __init__(self, weights: Iterable[Tensor], decay: float, precision: torch.dtype) -> None:
        self.weights, self.decay, self.precision = list(weights), decay, precision
        self.momenta = [torch.zeros_like(weight) for weight in self.weights]

    @torch.no_grad()
    def step(self, rate: float) -> None:
        for weight, momentum in zip(self.weights, self.momenta):
            assert weight.grad is not None
            momentum.lerp_(weight.grad, 1 - MOMENTUM)
            direction = _orthogonalised(weight.grad.lerp(momentum, MOMENTUM).flatten(1).to(self.precision)).float()
            weight.mul_(1 - rate * self.decay).sub_(direction.view(weight.shape), alpha=rate * STEP_SIZE * max(direction.shape) ** 0.5)


def _orthogonalised(matrix: Tensor) -> Tensor:
    if len(matrix) > matrix.shape[1]:
        return _orthogonalised(matrix.T).T.contiguous()
    linear, cubic, quintic = QUINTIC
    matrix = matrix / (matrix.norm() + 1e-12)
    for _ in range(ROUNDS):
        gram = matrix @ matrix.T
        matrix = torch.addmm(matrix, torch.addmm(gram, gram, gram, beta=cubic, alpha=quintic), matrix, beta=linear)
    return matrix
