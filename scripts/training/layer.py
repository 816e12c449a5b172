"""The building block of every network. lib/vision/networks/layers.ts runs it folded."""

import torch
from torch import Tensor, nn


class Layer(nn.Module):
    """Convolution, batch normalisation and ReLU."""

    def __init__(self, inputs: int, outputs: int, size: tuple[int, int] = (3, 3), stride: int = 1) -> None:
        super().__init__()
        self.conv = nn.Conv2d(inputs, outputs, size, stride, (size[0] // 2, size[1] // 2), bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, x: Tensor) -> Tensor:
        return torch.relu_(self.norm(self.conv(x)))

    def folded(self) -> tuple[Tensor, Tensor]:
        """The kernel and bias of one convolution that also does the normalisation."""
        mean, variance = self.norm.running_mean, self.norm.running_var
        assert mean is not None and variance is not None
        gain = self.norm.weight / torch.sqrt(variance + self.norm.eps)
        return self.conv.weight * gain.view(-1, 1, 1, 1), self.norm.bias - mean * gain

    def unfold(self, kernel: Tensor, bias: Tensor) -> None:
        """The inverse of `folded`, completed with the statistics of the next batch."""
        self.conv.weight.data.copy_(kernel)

        def cancel_normalisation(_: nn.Module, inputs: tuple[Tensor]) -> None:
            x = inputs[0].detach().float()
            self.norm.weight.data = torch.sqrt(x.var((0, 2, 3)) + self.norm.eps)
            self.norm.bias.data = bias + x.mean((0, 2, 3))
            hook.remove()

        hook = self.norm.register_forward_pre_hook(cancel_normalisation)
