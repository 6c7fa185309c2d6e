"""The network. Network.cs in the core runs the same layers."""
import torch
from torch import Tensor, nn

from looks import balance, look
from looks.features import PLANES, SUMMARY

CHANNELS, HIDDEN, POOL_FLOOR = [32, 48, 64], [256, 160], 1e-3
OUTPUTS = {**look.OUTPUTS, **balance.OUTPUTS}


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.convolutions = nn.Sequential(*(
            nn.Sequential(nn.Conv2d(before, after, 3, 2, 1, bias=False), nn.BatchNorm2d(after), nn.ReLU())
            for before, after in zip([PLANES, *CHANNELS], CHANNELS)))
        self.hidden = nn.Sequential(*(
            nn.Sequential(nn.Linear(before, after, bias=False), nn.BatchNorm1d(after), nn.ReLU())
            for before, after in zip([2 * CHANNELS[-1] + SUMMARY, *HIDDEN], HIDDEN)))
        self.last = nn.Linear(HIDDEN[-1], sum(OUTPUTS.values()))
        nn.init.zeros_(self.last.weight)
        nn.init.zeros_(self.last.bias)

    def forward(self, planes: Tensor, summary: Tensor) -> dict[str, Tensor]:
        with torch.autocast("cpu", enabled=planes.dtype != torch.float32):
            cells = self.convolutions(planes.permute(0, 3, 1, 2)).float()

        # The root mean square notices a small thing as the maximum would, but does not jump when it moves.
        pooled = [cells.mean((2, 3)), (cells.square().mean((2, 3)) + POOL_FLOOR).sqrt()]
        outputs = self.last(self.hidden(torch.cat([*pooled, summary[:, :SUMMARY]], 1)))
        return dict(zip(OUTPUTS, outputs.split(list(OUTPUTS.values()), 1)))

    def judge(self, planes: Tensor, summary: Tensor) -> dict[str, Tensor]:
        """The mean of a picture and its mirror image, so that both get the same look."""
        mirrored = self(planes.flip(2), summary)
        return {name: (values + mirrored[name]) / 2 for name, values in self(planes, summary).items()}
