"""What the gauge sees of a picture: a few numbers for each square sample. NoiseSample.cs in the core works out the same."""
import numpy as np

from common.pictures import LEVEL, Array, floats
from noise.planes import TO_YCC, halved, mixed

SIDE, SCALES, JPEG_BLOCK = 24, 4, 8

# Two roughnesses of each colour at each scale, the peakedness and the lean of luma at each, and then the rest.
FEATURES = 8 * SCALES + 7
LEAST_POWER, LEAST_STEP = 1e-8, 0.1 * LEVEL
USUAL_LOG_ROUGHNESS = -6


def describe(picture: Array) -> Array:
    """A row for each sample: its features, the logarithm of its fine roughness, and its tone."""
    ycc = mixed(picture, TO_YCC)
    whole = _cut(ycc, SIDE)
    logs, shapes = [], []
    for scale in range(SCALES):
        samples = _cut(ycc, SIDE >> scale)
        across, down = np.diff(samples, axis=3), np.diff(samples, axis=2)
        diagonal = np.diff(across, axis=2)
        corners, rows, columns = _power(diagonal) / 4, _power(np.diff(across, axis=3)) / 6, _power(np.diff(down, axis=2)) / 6
        logs += [_log_root(corners), _log_root((rows + columns) / 2)]
        typical = np.abs(diagonal[:, :1]).mean((2, 3)) ** 2 / 4
        shapes += [2 * (logs[-2][:, :1] - _log_root(typical)), np.abs(_log_root(rows) - _log_root(columns))[:, :1]]
        ycc = halved(ycc)
    usual = np.mean([log[:, :1] for log in logs[:4]], axis=0)
    mean = whole.mean((2, 3))
    tone = np.sqrt(mean[:, :1].clip(0, 1))
    rgb = _cut(picture, SIDE)
    clipped = [3 * ends.mean((1, 2, 3))[:, None] for ends in (rgb < LEVEL / 2, rgb > 1 - LEVEL / 2)]
    return floats(np.hstack([
        *((log - usual) / 2 for log in logs), *shapes, (usual - USUAL_LOG_ROUGHNESS) / 2, 4 * tone - 2, 8 * mean[:, 1:], *clipped,
        3 * _blockiness(whole[:, 0]), usual, tone]))


def _cut(picture: Array, side: int) -> Array:
    """By sample, colour, row and column."""
    rows, columns = picture.shape[0] // side, picture.shape[1] // side
    return picture.reshape(rows, side, columns, side, 3).transpose(0, 2, 4, 1, 3).reshape(-1, 3, side, side)


def _power(differences: Array) -> Array:
    flat = differences.reshape(*differences.shape[:2], -1)
    return floats(np.einsum("sci,sci->sc", flat, flat) / flat.shape[2])


def _log_root(power: Array) -> Array:
    return floats(np.log(power + LEAST_POWER) / 2)


def _blockiness(luma: Array) -> Array:
    steps = np.abs(np.diff(luma, axis=2)).mean(1) + np.abs(np.diff(luma, axis=1)).mean(2)
    on_grid = np.arange(SIDE - 1) % JPEG_BLOCK == JPEG_BLOCK - 1
    return floats(np.log((steps[:, on_grid].mean(1) + LEAST_STEP) / (steps[:, ~on_grid].mean(1) + LEAST_STEP))[:, None])
