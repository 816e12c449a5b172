"""The network that describes stretches of an edge. lib/vision/networks/describer.ts runs the same layers.

Two descriptors give the log of a likelihood ratio, that they show the same stretch of one fin against
stretches of two fins: the dot product of all their values but the last, plus the last value of each.
"""

import math

import torch
from torch import Tensor, nn
from torch.nn.functional import softplus

from layer import Layer
from task import Task, predict

# The same as in descriptor-sample.ts and lib/vision/matching/.
VIEWS, FEATURE_UNIT = 3, 25
SAMPLES, CHANNELS, STRIDE, SIZE = 320, 9, 4, 32
VIEW_BYTES = SAMPLES * (CHANNELS + 2)

# Few pairs in a catalogue are true, so the loss attends most to the high ratios.
PRIOR_ODDS = 1 / 40


class Describer(nn.Module):
    def __init__(self, width: int = 96, depth: int = 4) -> None:
        super().__init__()
        self.down = nn.ModuleList([Layer(CHANNELS, 48, (1, 7), stride=2), Layer(48, width, (1, 5), stride=2)])
        self.blocks = nn.ModuleList(Layer(width, width, (1, 3)) for _ in range(depth))
        self.head = nn.Conv2d(width, SIZE, 1)
        self.head.weight.data *= 0.3

    def forward(self, x: Tensor) -> Tensor:
        for down in self.down:
            x = down(x)
        for block in self.blocks:
            x = x + block(x)
        descriptors: Tensor = self.head(x)
        return descriptors


def at_places(descriptors: Tensor, own: Tensor, wanted: Tensor) -> tuple[Tensor, Tensor]:
    """Descriptors that lie at the places `own`, moved to `wanted`; and which of those are in view."""
    above = torch.searchsorted(own, wanted).clamp(1, own.shape[1] - 1)
    low, high = own.gather(1, above - 1), own.gather(1, above)
    share = (wanted - low) / (high - low).clamp(min=1)
    lower, upper = (descriptors.gather(1, i[..., None].expand(-1, -1, SIZE)) for i in (above - 1, above))
    return torch.lerp(lower, upper, share.clamp(0, 1)[..., None]), (share >= 0) & (share <= 1)


def log_odds(first: Tensor, second: Tensor) -> Tensor:
    """For each stretch, of every fin in `first` against every fin in `second`."""
    first, second = first.transpose(0, 1), second.transpose(0, 1)
    ones = torch.ones_like(first[..., :1])
    left = torch.cat([first, ones], 2)
    right = torch.cat([second[..., :-1], ones, second[..., -1:] + math.log(PRIOR_ODDS)], 2)
    return left @ right.transpose(1, 2)


def pair_loss(first: Tensor, second: Tensor, shown: Tensor, same_kind: Tensor) -> Tensor:
    """Rivals are fins of the same kind, at the same stretch and at one some way off."""
    weight = shown.T.float()
    odds = log_odds(first, second)
    missed = (softplus(-odds.diagonal(dim1=1, dim2=2)) * weight).sum() / weight.sum()
    rivals = (same_kind & ~torch.eye(len(first), dtype=torch.bool)).float()
    shift = int(torch.randint(2, 12, (1,))) * (1 if torch.rand(1) < 0.5 else -1)
    shifted = log_odds(first.roll(shift, 1), second)
    mistaken = ((0.75 * softplus(odds) + 0.25 * softplus(shifted)) * rivals).sum(1) / rivals.sum(0)
    loss: Tensor = missed + (mistaken * weight).sum() / weight.sum() / PRIOR_ODDS
    return loss


def descriptor_loss(network: nn.Module, samples: Tensor) -> Tensor:
    count = len(samples)
    views = samples[:, :-2].reshape(count, VIEWS, VIEW_BYTES)[:, torch.randperm(VIEWS)[:2]].transpose(0, 1)
    features = views[..., : SAMPLES * CHANNELS].contiguous().view(torch.int8) / FEATURE_UNIT
    places = views[..., SAMPLES * CHANNELS :].contiguous().view(torch.int16)[..., ::STRIDE].float()
    described = predict(network, features.view(-1, 1, SAMPLES, CHANNELS).permute(0, 3, 1, 2))
    first, second = described[:, :, 0].transpose(1, 2).split(count)
    aligned, shown = at_places(second, places[1], places[0])
    return pair_loss(first, aligned, shown, samples[:, -2, None] == samples[:, -2])


DESCRIPTOR = Task(Describer, 48, VIEWS * VIEW_BYTES + 2, descriptor_loss)
