"""Colours and filters for the noise model, which works in JPEG's YCbCr."""
import cv2
import numpy as np

from common.pictures import Array, Random, floats

TO_YCC = floats([[0.299, 0.587, 0.114], [-0.168736, -0.331264, 0.5], [0.5, -0.418688, -0.081312]])
TO_RGB = floats(np.linalg.inv(TO_YCC))
BINOMIAL = floats([0.25, 0.5, 0.25])


def mixed(picture: Array, matrix: Array) -> Array:
    return floats(cv2.transform(picture, matrix))


def blurred(picture: Array, sigma: float) -> Array:
    return floats(cv2.GaussianBlur(picture, (0, 0), sigma))


def softened(picture: Array) -> Array:
    return floats(cv2.sepFilter2D(picture, -1, BINOMIAL, BINOMIAL))


def halved(picture: Array) -> Array:
    return floats(cv2.resize(picture, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA))


def white_noise(random: Random, *shape: int) -> Array:
    return random.standard_normal(shape, np.float32)


def in_cells(picture: Array) -> Array:
    """Each 2 x 2 pixels become one cell of 12 numbers: four of luma in reading order, then four of each chroma."""
    height, width = picture.shape[0] // 2, picture.shape[1] // 2
    return picture.reshape(height, 2, width, 2, 3).transpose(0, 2, 4, 1, 3).reshape(height, width, 12)
