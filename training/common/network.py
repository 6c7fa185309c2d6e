"""The network. Network.cs in the core runs the same layers."""
import torch
from torch import Tensor, nn

from common.features import PLANES, SUMMARY

POOL_FLOOR = 1e-3


class Network(nn.Module):
    def __init__(self, channels: list[int], hidden: list[int], outputs: int) -> None:
        super().__init__()
        self.convolutions = nn.Sequential(*(
            nn.Sequential(nn.Conv2d(before, after, 3, 2, 1, bias=False), nn.BatchNorm2d(after), nn.ReLU())
            for before, after in zip([PLANES, *channels], channels)))
        self.hidden = nn.Sequential(*(
            nn.Sequential(nn.Linear(before, after, bias=False), nn.BatchNorm1d(after), nn.ReLU())
            for before, after in zip([2 * channels[-1] + SUMMARY, *hidden], hidden)))
        self.last = nn.Linear(hidden[-1], outputs)
        nn.init.zeros_(self.last.weight)
        nn.init.zeros_(self.last.bias)

    def forward(self, planes: Tensor, summary: Tensor) -> Tensor:
        cells = self.convolutions(planes.permute(0, 3, 1, 2))

        # The root mean square notices a small thing as the maximum would, but does not jump when it moves.
        pooled = [cells.mean((2, 3)), (cells.square().mean((2, 3)) + POOL_FLOOR).sqrt()]
        outputs: Tensor = self.last(self.hidden(torch.cat([*pooled, summary[:, :SUMMARY]], 1)))
        return outputs

    def judge(self, planes: Tensor, summary: Tensor) -> Tensor:
        """The mean of a picture and its mirror image, so that both get the same look."""
        outputs: Tensor = (self(planes, summary) + self(planes.flip(2), summary)) / 2
        return outputs
