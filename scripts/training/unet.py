"""The shape of both tracing networks. lib/vision/networks/unet.ts runs the same layers."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn


class Layer(nn.Module):
    """Convolution, batch normalisation and ReLU."""

    def __init__(self, inputs: int, outputs: int, size: int = 3, stride: int = 1) -> None:
        super().__init__()
        self.conv = nn.Conv2d(inputs, outputs, size, stride, size // 2, bias=False)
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


class UNet(nn.Module):
    """Each level halves the resolution. The answer is four logits at half the input's resolution."""

    def __init__(self, widths: Sequence[int], prior: float) -> None:
        super().__init__()
        self.down = nn.ModuleList(Layer(a, b, stride=2) for a, b in zip([3, *widths], widths))
        self.encode = nn.ModuleList(Layer(width, width) for width in widths)
        self.narrow = nn.ModuleList(Layer(b, a, size=1) for a, b in zip(widths, widths[1:]))
        self.decode = nn.ModuleList(Layer(width, width) for width in widths[:-1])
        self.head = nn.Conv2d(widths[0], 4, 1)
        assert self.head.bias is not None
        nn.init.constant_(self.head.bias, prior)

    def forward(self, x: Tensor) -> Tensor:
        skips = []
        for down, encode in zip(self.down, self.encode):
            x = encode(down(x))
            skips.append(x)
        for level in reversed(range(len(self.decode))):
            coarse = nn.functional.interpolate(self.narrow[level](x), scale_factor=2.0)
            x = self.decode[level](coarse + skips[level])
        logits: Tensor = self.head(x)
        return logits
