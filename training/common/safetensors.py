"""Writes named tensors in the safetensors format, which WeightFile.cs in the core reads."""
import json
import struct
from pathlib import Path

from torch import Tensor


def write(tensors: dict[str, Tensor], path: Path) -> None:
    header, data = {}, b""
    for name, tensor in tensors.items():
        values = tensor.detach().contiguous().numpy().astype("<f4").tobytes()
        header[name] = {"dtype": "F32", "shape": list(tensor.shape), "data_offsets": [len(data), len(data) + len(values)]}
        data += values
    text = json.dumps(header, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 8)
    path.write_bytes(struct.pack("<Q", len(text)) + text + data)
