"""Muon, which steps along the momentum of each kernel with all its singular values made equal."""

from collections.abc import Iterable

import torch
from torch import Tensor

from task import HAS_BFLOAT16

MOMENTUM = 0.92
# An odd polynomial that drives singular values from (0, 1] to near 1 in few rounds (Jordan et al. 2024).
POLYNOMIAL, ROUNDS = (3.4445, -4.7750, 2.0315), 5


def orthogonal(matrix: Tensor) -> Tensor:
    """For a matrix that is wider than tall."""
    x = (matrix / (matrix.norm() + 1e-12)).to(torch.bfloat16 if HAS_BFLOAT16 else torch.float32)
    linear, cubic, quintic = POLYNOMIAL
    for _ in range(ROUNDS):
        square = x @ x.T
        x = linear * x + (cubic * square + quintic * square @ square) @ x
    return x.float()


class Muon:
    """For kernels before a batch normalisation. Their size does not matter, so `rate` is a share of it."""

    def __init__(self, kernels: Iterable[Tensor]) -> None:
        self.kernels = [(kernel, torch.zeros_like(kernel), kernel.detach().norm()) for kernel in kernels]

    def step(self, rate: float) -> None:
        for kernel, momentum, size in self.kernels:
            assert kernel.grad is not None
            momentum.mul_(MOMENTUM).add_(kernel.grad)
            direction = orthogonal((kernel.grad + MOMENTUM * momentum).flatten(1)).view(kernel.shape)
            kernel.data -= direction * (rate * size / (direction.norm() + 1e-12))
            kernel.data *= size / kernel.data.norm()
