"""What the two tracing networks see, and how their answers are judged."""

import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits, interpolate, pixel_unshuffle, softplus

from task import Task, predict
from unet import UNet

# In grey levels; the same as in lib/vision/networks/standardise.ts.
CONTRAST_FLOOR = 2.0


def recolour(pictures: Tensor) -> Tensor:
    """A random white balance and saturation for each picture, and one tone curve for the batch."""
    count = len(pictures)
    saturation = (torch.rand(count, 1, 1) * 1.7 - 0.2).clamp(min=0)
    mixing = saturation * torch.eye(3) + (1 - saturation) / 3 + 0.06 * torch.randn(count, 3, 3)
    levels = 255 * (torch.arange(256) / 255) ** torch.exp(0.25 * torch.randn(1))
    toned = levels.index_select(0, pictures.flatten().int()).view(count, -1, 3)
    channels = toned.transpose(1, 2).contiguous()
    mixed = torch.zeros(channels.shape)
    for source in range(3):
        mixed.addcmul_(channels[:, None, source], mixing[:, :, source, None])
    return mixed


def blotches(count: int, side: int) -> Tensor:
    """The false colour that video and JPEG leave. In murky water it rivals the fin's own contrast."""
    cells = side // int(torch.randint(2, 12, (1,)))
    strength = 3 * torch.rand(count, 1, 1, 1) ** 2 * torch.tensor([1, 0.4, 1]).view(3, 1, 1)
    patches: Tensor = interpolate(strength * torch.randn(count, 3, cells, cells), side, mode="bilinear")
    return patches.flatten(2)


def network_input(samples: Tensor, side: int) -> Tensor:
    pictures = recolour(samples[:, : side * side * 3]) + blotches(len(samples), side)
    pictures -= pictures.mean(2, keepdim=True)
    pictures /= pictures.square().mean((1, 2), keepdim=True).sqrt() + CONTRAST_FLOOR
    return pictures.view(-1, 3, side, side)


def maybe_flip(pictures: Tensor, labels: Tensor, axis: int) -> tuple[Tensor, Tensor]:
    return (pictures.flip(axis), labels.flip(axis)) if torch.rand(1) < 0.5 else (pictures, labels)


def coarsen(pictures: Tensor, labels: Tensor) -> None:
    """Makes some close views look like a fin of a few dozen noisy pixels, enlarged."""
    is_close = labels[:, 0].mean((1, 2)) > 0.1
    chosen = is_close & (torch.rand(len(pictures)) < 0.2)
    small = interpolate(pictures[chosen], int(torch.randint(32, 80, (1,))), mode="area")
    small += 0.2 * torch.rand(len(small), 1, 1, 1) * torch.randn_like(small[:, :1])
    pictures[chosen] = interpolate(small, pictures.shape[-1], mode="bilinear")


def as_part_of_a_frame(pictures: Tensor) -> None:
    """A whole frame is standardised as one, so sky or glitter in it can leave a fin dim and tinted."""
    count = len(pictures)
    chosen = (torch.rand(count, 1, 1, 1) < 0.3).float()
    pictures *= torch.exp(chosen * (0.35 * torch.randn(count, 1, 1, 1) - 0.3))
    pictures += chosen * (0.5 * torch.randn(count, 1, 1, 1) + 0.15 * torch.randn(count, 3, 1, 1))


def worst_mistakes(logits: Tensor, labels: Tensor) -> Tensor:
    """Each picture's strongest false tip and weakest true one. A mean over cells hardly notices either."""
    fin, tip, answers = labels[:, 0], labels[:, 3], logits[:, 3]
    false = answers.masked_fill(fin + tip > 0, -30).amax((1, 2))
    missed = answers.masked_fill(tip < 1, 30).amin((1, 2))
    mistakes: Tensor = softplus(false) + 0.5 * softplus(-missed).clamp(max=4)
    return mistakes.mean()


def finder_loss(network: nn.Module, samples: Tensor) -> Tensor:
    labels = samples[:, 160 * 160 * 3 :].reshape(-1, 80, 80, 4).permute(0, 3, 1, 2) / 255
    pictures, labels = maybe_flip(network_input(samples, 160), labels, axis=3)
    coarsen(pictures, labels)
    as_part_of_a_frame(pictures)
    logits, labels = predict(network, pictures).contiguous(), labels.contiguous()
    # Dice is taken picture by picture, so that a distant fin counts as much as a near one.
    chances = logits.sigmoid()
    misfit = (chances - labels).square().sum((2, 3))
    dice = misfit / ((chances.square() + labels.square()).sum((2, 3)) + 4)
    mistakes = worst_mistakes(logits, labels)
    return 4 * binary_cross_entropy_with_logits(logits, labels) + dice.mean() + 0.1 * mistakes


def edge_loss(network: nn.Module, samples: Tensor) -> Tensor:
    labels = samples[:, 64 * 64 * 3 :].reshape(-1, 1, 64, 64) / 255
    pictures, labels = maybe_flip(network_input(samples, 64), labels, axis=2)
    # The four logits are the four pixels of a 2 by 2 block.
    return 10 * binary_cross_entropy_with_logits(predict(network, pictures), pixel_unshuffle(labels, 2))


FINDER = Task(
    lambda: UNet([16, 32, 48, 96, 128], prior=-3, deepened=[2, 3, 4]),
    32,
    160 * 160 * 3 + 80 * 80 * 4,
    finder_loss,
)
EDGE = Task(lambda: UNet([32, 32, 48, 64], prior=0), 32, 64 * 64 * 4, edge_loss)
