"""Trains one network on files of rendered samples. `npm run train` renders them and calls this."""

import argparse
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from descriptor import DESCRIPTOR
from layer import Layer
from muon import Muon
from task import Task
from tracing import EDGE, FINDER
from weights import load_weights, save_weights

TASKS = {"finder": FINDER, "edge": EDGE, "descriptor": DESCRIPTOR}
REPORT_EVERY = 200
# Of the kernels' learning rate, for the normalisations and the last layer.
ADAM_SHARE = 0.2


def read_samples(paths: list[Path], task: Task) -> Tensor:
    samples = np.concatenate([np.memmap(path, dtype=np.uint8, mode="r") for path in paths])
    return torch.from_numpy(samples).view(-1, task.sample_bytes)


def share_of_rate(progress: float) -> float:
    """Warms up, and then falls to nothing."""
    return min(0.05 + progress / 0.03, 1 - progress)


def train(network: nn.Module, task: Task, samples: Tensor, steps: int, peak_rate: float) -> None:
    kernels = {module.conv.weight: None for module in network.modules() if isinstance(module, Layer)}
    others = [weights for weights in network.parameters() if weights not in kernels]
    muon, adam = Muon(kernels), torch.optim.Adam(others, betas=(0.9, 0.98))
    started, total = time.monotonic(), 0.0
    for step in range(steps):
        rate = peak_rate * share_of_rate(step / steps)
        loss = task.loss(network, samples[torch.randint(len(samples), (task.batch_size,))])
        network.zero_grad(set_to_none=True)
        torch.autograd.backward(loss)
        muon.step(rate)
        adam.param_groups[0]["lr"] = ADAM_SHARE * rate
        adam.step()
        total += loss.item()
        if (step + 1) % REPORT_EVERY == 0:
            seconds = time.monotonic() - started
            print(f"step {step + 1} of {steps}: loss {total / REPORT_EVERY:.4f}, {seconds:.0f} s", flush=True)
            total = 0.0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", choices=TASKS)
    parser.add_argument("samples", type=Path, nargs="+")
    parser.add_argument("--steps", type=int, required=True)
    parser.add_argument("--rate", type=float, default=0.012, help="the highest learning rate")
    parser.add_argument("--start", type=Path, help="weights to continue from")
    parser.add_argument("--out", type=Path, required=True, help="the weights that Finmark loads")
    options = parser.parse_args()

    torch.manual_seed(options.steps)
    torch.set_flush_denormal(True)
    task = TASKS[options.network]
    network = task.network()
    samples = read_samples(options.samples, task)
    if options.start:
        load_weights(network, options.start)
        task.loss(network, samples[: 8 * task.batch_size])
    for weights in network.parameters():
        if weights.dim() == 4:
            weights.data = weights.data.contiguous(memory_format=torch.channels_last)
    train(network, task, samples, options.steps, options.rate)
    save_weights(network, options.out)


if __name__ == "__main__":
    main()
