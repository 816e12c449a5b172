"""What train.py needs to know of a network."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn

# Twice as fast where the processor has it, and far slower where it must be emulated.
CPU_INFO = Path("/proc/cpuinfo")
HAS_BFLOAT16 = CPU_INFO.exists() and "avx512_bf16" in CPU_INFO.read_text()


@dataclass(frozen=True)
class Task:
    network: Callable[[], nn.Module]
    batch_size: int
    sample_bytes: int
    # From the network and a batch of samples, a row of bytes each.
    loss: Callable[[nn.Module, Tensor], Tensor]


def predict(network: nn.Module, inputs: Tensor) -> Tensor:
    with torch.autocast("cpu", dtype=torch.bfloat16, enabled=HAS_BFLOAT16):
        logits: Tensor = network(inputs.contiguous(memory_format=torch.channels_last))
    return logits.float()
