"""A training run: its optimisers, the average of its weights, the best of those, and its checkpoint."""
import copy
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Generic, TypeVar

import torch
from torch import Tensor, nn

from common.muon import Muon

WARM_UP_STEPS, REPORTS = 200, 25

# The rate falls to nothing over this last share of the steps.
COOLING = 0.75
FOLLOW_STEPS = 5

# Where the processor multiplies 16-bit floats, the convolutions learn in them, a third sooner.
PRECISION = torch.bfloat16 if "avx512_bf16" in Path("/proc/cpuinfo").read_text() else torch.float32

Model = TypeVar("Model", bound=nn.Module)


@dataclass(frozen=True)
class Recipe:
    learning_rate: float
    weight_decay: float
    longest_gradient: float

    # What is validated and kept is a running average of the weights, over this share of the steps so far.
    averaged: float
    suits_muon: Callable[[str, Tensor], bool]
    muon_precision: torch.dtype = torch.float32


class Run(Generic[Model]):
    """All that changes during training."""

    def __init__(self, model: Model, recipe: Recipe, steps: int, seed: int) -> None:
        self.model, self.recipe, self.steps, self.seed, self.step, self.best_score = model, recipe, steps, seed, 0, -float("inf")
        self.average, self.best = copy.deepcopy(model).eval(), copy.deepcopy(model).eval()
        weights = [(weight, recipe.suits_muon(name, weight)) for name, weight in model.named_parameters()]
        self.muon = Muon((weight for weight, suits in weights if suits), recipe.weight_decay, recipe.muon_precision)
        self.adam = torch.optim.AdamW(
            (weight for weight, suits in weights if not suits), betas=(0.9, 0.99), foreach=True)  # type: ignore[call-arg]

    @property
    def is_due(self) -> bool:
        """Whether to validate, report and save now."""
        return self.step % max(self.steps // REPORTS, WARM_UP_STEPS) == 0 or self.step == self.steps

    def learn(self, loss: Tensor) -> None:
        self.step += 1
        if not torch.isfinite(loss):
            raise SystemExit(f"The loss stopped being a number at step {self.step}.")
        self.model.zero_grad(set_to_none=True)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(self.model.parameters(), self.recipe.longest_gradient)
        rate = self.recipe.learning_rate * min(self.step / WARM_UP_STEPS, 1, (1 - (self.step - 1) / self.steps) / COOLING)
        self.adam.param_groups[0]["lr"] = rate / 2
        self.adam.step()
        self.muon.step(rate)
        if self.step % FOLLOW_STEPS == 0:
            for kept, latest in zip(self.average.state_dict().values(), self.model.state_dict().values()):
                if kept.is_floating_point():
                    kept.lerp_(latest, min(FOLLOW_STEPS / (self.recipe.averaged * self.step), 1))

    def keep_if_best(self, score: float) -> None:
        if score > self.best_score:
            self.best_score, self.best = score, copy.deepcopy(self.average)

    def save(self, path: Path | None) -> None:
        if path:
            unfinished = path.with_name(path.name + ".part")
            path.parent.mkdir(parents=True, exist_ok=True)
            parts = [part.state_dict() for part in self._parts()]
            torch.save([(self.steps, self.seed), self.step, self.best_score, self.muon.momenta, parts], unfinished)
            unfinished.replace(path)

    def resume(self, path: Path | None) -> None:
        if path and path.exists():
            plan, self.step, self.best_score, self.muon.momenta, parts = torch.load(path)
            if plan != (self.steps, self.seed):
                raise SystemExit(f"{path} is from a run of {plan[0]} steps with seed {plan[1]}. Delete it to start anew.")
            for part, state in zip(self._parts(), parts):
                part.load_state_dict(state)

    def _parts(self) -> list[nn.Module | torch.optim.AdamW]:
        return [self.model, self.average, self.best, self.adam]
