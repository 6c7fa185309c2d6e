"""Trains the noise model."""
import copy
import time
from pathlib import Path

import cv2
import torch

from common.muon import Muon
from common.order import Order
from noise import export, subjects
from noise.cameras import CAMERAS
from noise.examples import Batch, Pool, shot
from noise.loss import judge
from noise.network import NoiseModel

STEPS, PATCHES, STEPS_PER_SHOT, POOL_SHOTS = 56_000, 8, 2, 600
LEARNING_RATE, WEIGHT_DECAY, WARM_UP_STEPS, LONGEST_GRADIENT = 0.0025, 0.03, 200, 5

# The rate falls to nothing over this last share of the steps.
COOLING = 0.75

# What is validated and kept is a running average of the weights, over this share of the steps so far.
AVERAGED, FOLLOW_STEPS = 0.03, 5
REPORTS, VALIDATION_SHOTS, VALIDATION_SEED = 25, 24, 0


def make(order: Order) -> None:
    cv2.setNumThreads(0)
    model = _train(*subjects.load(order.clean_photos, order.photos, order.most_photos), order.steps or STEPS, order.seed, order.checkpoint)
    with torch.no_grad():
        export.write_weights(model, order.weights)
        export.write_probes(model, order.probes)


def _train(learnt: subjects.Album, held_back: subjects.Album, steps: int, seed: int, checkpoint: Path | None) -> NoiseModel:
    shots = range(min(VALIDATION_SHOTS, steps))
    validation = {
        camera: Batch.of([torch.cat(column) for column in zip(*(shot(held_back, VALIDATION_SEED, n, camera) for n in shots))])
        for camera in CAMERAS}
    run, pool = Run(steps, seed), Pool(learnt, seed, min(POOL_SHOTS, steps))
    if checkpoint and checkpoint.exists():
        run.resume(checkpoint)
    start = time.monotonic()
    while run.step < steps:
        pool.advance_to(run.step // STEPS_PER_SHOT)
        run.learn(pool.batch(run.step, PATCHES))
        if run.step % max(steps // REPORTS, WARM_UP_STEPS) == 0 or run.step == steps:
            gains = ", ".join(f"{camera} {gain:.2f}" for camera, gain in run.validate(validation).items())
            print(f"step {run.step} of {steps}, {time.monotonic() - start:.0f} s; dB gained in validation: {gains}", flush=True)
            if checkpoint:
                run.save(checkpoint)
    return run.best


class Run:
    """All that changes during training."""

    def __init__(self, steps: int, seed: int) -> None:
        self.steps, self.seed, self.step, self.best_gain = steps, seed, 0, -float("inf")
        self.model = NoiseModel()
        self.average, self.best = copy.deepcopy(self.model), copy.deepcopy(self.model)
        weights = list(self.model.parameters())
        self.muon = Muon((weight for weight in weights if weight.dim() == 4), WEIGHT_DECAY)
        self.adam = torch.optim.AdamW(
            (weight for weight in weights if weight.dim() != 4), betas=(0.9, 0.99), foreach=True)  # type: ignore[call-arg]

        # Where the processor multiplies 16-bit floats, the inner layers learn in them, a third sooner.
        self.precision = torch.bfloat16 if "avx512_bf16" in Path("/proc/cpuinfo").read_text() else torch.float32

    def learn(self, batch: Batch) -> None:
        self.step += 1
        _, loss = judge(self.model, batch, self.precision)
        if not torch.isfinite(loss):
            raise SystemExit(f"The loss stopped being a number at step {self.step}.")
        self.model.zero_grad(set_to_none=True)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(self.model.parameters(), LONGEST_GRADIENT)
        rate = LEARNING_RATE * min(self.step / WARM_UP_STEPS, 1, (1 - (self.step - 1) / self.steps) / COOLING)
        self.adam.param_groups[0]["lr"] = rate / 2
        self.adam.step()
        self.muon.step(rate)
        if self.step % FOLLOW_STEPS == 0:
            for kept, latest in zip(self.average.parameters(), self.model.parameters()):
                kept.data.lerp_(latest.data, min(FOLLOW_STEPS / (AVERAGED * self.step), 1))

    @torch.no_grad()
    def validate(self, batches: dict[str, Batch]) -> dict[str, float]:
        gains = {camera: float(judge(self.average, batch)[0].mean()) for camera, batch in batches.items()}
        overall = sum(CAMERAS[camera].share * gain for camera, gain in gains.items())
        if overall > self.best_gain:
            self.best_gain, self.best = overall, copy.deepcopy(self.average)
        return gains

    def save(self, path: Path) -> None:
        unfinished = path.with_name(path.name + ".part")
        path.parent.mkdir(parents=True, exist_ok=True)
        parts = [part.state_dict() for part in self._parts()]
        torch.save([(self.steps, self.seed), self.step, self.best_gain, self.muon.momenta, parts], unfinished)
        unfinished.replace(path)

    def resume(self, path: Path) -> None:
        plan, self.step, self.best_gain, self.muon.momenta, parts = torch.load(path)
        if plan != (self.steps, self.seed):
            raise SystemExit(f"{path} is from a run of {plan[0]} steps with seed {plan[1]}. Delete it to start anew.")
        for part, state in zip(self._parts(), parts):
            part.load_state_dict(state)

    def _parts(self) -> list[NoiseModel | torch.optim.AdamW]:
        return [self.model, self.average, self.best, self.adam]
