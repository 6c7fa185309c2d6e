"""Trains the noise model."""
import time
from pathlib import Path

import cv2
import torch

from common.order import Order
from common.run import PRECISION, Recipe, Run
from noise import export, subjects
from noise.cameras import CAMERAS
from noise.examples import Batch, Pool, shot
from noise.loss import judge
from noise.network import NoiseModel

STEPS, PATCHES, STEPS_PER_SHOT, POOL_SHOTS = 56_000, 8, 2, 600
RECIPE = Recipe(learning_rate=0.0025, weight_decay=0.03, longest_gradient=5, averaged=0.03, suits_muon=lambda _, weight: weight.dim() == 4)
VALIDATION_SHOTS, VALIDATION_SEED = 24, 0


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
    run, pool = Run(NoiseModel(), RECIPE, steps, seed), Pool(learnt, seed, min(POOL_SHOTS, steps))
    run.resume(checkpoint)
    start = time.monotonic()
    while run.step < steps:
        pool.advance_to(run.step // STEPS_PER_SHOT)
        run.learn(judge(run.model, pool.batch(run.step, PATCHES), PRECISION)[1])
        if run.is_due:
            with torch.no_grad():
                gains = {camera: float(judge(run.average, batch)[0].mean()) for camera, batch in validation.items()}
            run.keep_if_best(sum(CAMERAS[camera].share * gain for camera, gain in gains.items()))
            run.save(checkpoint)
            listed = ", ".join(f"{camera} {gain:.2f}" for camera, gain in gains.items())
            print(f"step {run.step} of {steps}, {time.monotonic() - start:.0f} s; dB gained in validation: {listed}", flush=True)
    return run.best
