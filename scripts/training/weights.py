"""Networks as safetensors files, which lib/vision/networks/weights.ts reads."""

import json
import struct
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from layer import Layer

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


def read_tensors(path: Path) -> dict[str, Tensor]:
    file = path.read_bytes()
    start = 8 + struct.unpack_from("<Q", file)[0]
    header = json.loads(file[8:start])
    del header["__metadata__"]
    tensors = {}
    for name, entry in header.items():
        first, end = (start + offset for offset in entry["data_offsets"])
        tensors[name] = torch.tensor(np.frombuffer(file[first:end], "<f4")).view(entry["shape"])
    return tensors


def load_weights(network: nn.Module, path: Path) -> None:
    """The first batch that the network then sees splits each layer's normalisation off again."""
    tensors = read_tensors(path)
    for name, module in network.named_modules():
        if f"{name}.kernel" not in tensors:
            continue
        kernel, bias = tensors[f"{name}.kernel"].permute(3, 2, 0, 1), tensors[f"{name}.bias"]
        if isinstance(module, Layer):
            module.unfold(kernel, bias)
        else:
            module.load_state_dict({"weight": kernel, "bias": bias})
