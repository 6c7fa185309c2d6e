"""What a subject gives to a fault, and a fault to an example."""
from typing import Callable, NamedTuple

from common.pictures import Array, Random
from looks.photos import Album


class Shot(NamedTuple):
    seen: Array

    # What Auto Enhance should make of it, before any style.
    ideal: Array

    # A mask of a part that matters far more than its area, such as a head, and of the figure that it belongs to.
    focus: Array | None = None
    figure: Array | None = None

    # What Fix Color Cast should make of it, if not what is seen, and how much contrast it should then restore.
    untinted: Array | None = None
    dullness: float = 0


Subject = Callable[[Random, Album], Shot]
Fault = Callable[[Random, Shot], Shot]


def plain(picture: Array, focus: Array | None = None, figure: Array | None = None) -> Shot:
    return Shot(picture, picture, focus, figure)
