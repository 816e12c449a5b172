"""Writes a network as a safetensors file, which lib/vision/networks/weights.ts reads."""

import json
import struct
from pathlib import Path

from torch import Tensor, nn

from unet import Layer

FORMAT = "finmark-1"


def tensors_of(network: nn.Module) -> dict[str, Tensor]:
    """Kernels are in TensorFlow's order: height, width, inputs, outputs."""
    tensors = {}
    for name, module in network.named_modules():
        if isinstance(module, Layer):
            kernel, bias = module.folded()
        elif isinstance(module, nn.Conv2d) and module.bias is not None:
            kernel, bias = module.weight, module.bias
        else:
            continue
        tensors[f"{name}.kernel"] = kernel.permute(2, 3, 1, 0)
        tensors[f"{name}.bias"] = bias
    return tensors


def save_weights(network: nn.Module, path: Path) -> None:
    header: dict[str, object] = {"__metadata__": {"format": FORMAT}}
    data = b""
    for name, tensor in tensors_of(network).items():
        values = tensor.detach().numpy().astype("<f4").tobytes()
        offsets = [len(data), len(data) + len(values)]
        header[name] = {"dtype": "F32", "shape": list(tensor.shape), "data_offsets": offsets}
        data += values
    text = json.dumps(header, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 8)
    path.write_bytes(struct.pack("<Q", len(text)) + text + data)
