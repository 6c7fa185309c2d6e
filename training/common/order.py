"""What the command line asks of a model's trainer."""
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Order:
    photos: Path
    clean_photos: Path
    most_photos: int | None
    steps: int | None
    seed: int
    checkpoint: Path | None
    weights: Path
    probes: Path
