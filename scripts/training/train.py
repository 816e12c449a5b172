"""Trains one network on files of rendered samples. `npm run train` renders them and calls this."""

import argparse
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from descriptor import DESCRIPTOR
from task import Task
from tracing import EDGE, FINDER
from weights import load_weights, save_weights

TASKS = {"finder": FINDER, "edge": EDGE, "descriptor": DESCRIPTOR}
REPORT_EVERY = 200


def read_samples(paths: list[Path], task: Task) -> Tensor:
    samples = np.concatenate([np.memmap(path, dtype=np.uint8, mode="r") for path in paths])
    return torch.from_numpy(samples).view(-1, task.sample_bytes)


def learning_rate(peak: float, progress: float) -> float:
    """Warms up, holds, and falls to nothing over the last half."""
    return peak * min(0.05 + progress / 0.03, 1, 2 * (1 - progress))


def train(network: nn.Module, task: Task, samples: Tensor, steps: int, peak_rate: float) -> None:
    optimiser = torch.optim.AdamW(network.parameters(), betas=(0.9, 0.98), weight_decay=0.03)
    started, total = time.monotonic(), 0.0
    for step in range(steps):
        optimiser.param_groups[0]["lr"] = learning_rate(peak_rate, step / steps)
        loss = task.loss(network, samples[torch.randint(len(samples), (task.batch_size,))])
        optimiser.zero_grad(set_to_none=True)
        torch.autograd.backward(loss)
        optimiser.step()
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
    parser.add_argument("--rate", type=float, default=4e-3, help="the highest learning rate")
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
