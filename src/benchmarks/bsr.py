#!/usr/bin/python3
"""Runs bsr-survey on a synthetic stack of 1 GB in a 256 MB heap, and checks its picks.

Usage: bsr.py FOLDER. It needs 1.1 GB in the folder, and keeps the stack for the next run.
"""

import sys
from pathlib import Path

import numpy as np
from timing import CLATHRA, measure
from volumes import SMALL_HEAP

INLINES, CROSSLINES, SAMPLES = 500, 500, 1000
HEADER_WORDS, BIN, START, DELAY = 60, 25, 2000, 420  # m and ms


def seafloor(inline: np.ndarray | int, crossline: np.ndarray) -> np.ndarray:
    return 2200 + 0.2 * crossline + 20 * np.sin(inline / 60)


def ricker(time: np.ndarray) -> np.ndarray:
    square = (np.pi * 0.035 * time) ** 2
    return (1 - 2 * square) * np.exp(-square)


def write_stack(file: Path) -> None:
    """Strata that dip against the sea floor, noise, and a BSR a fifth as strong as the sea floor."""
    random = np.random.default_rng(1)
    ages = np.arange(-1000, 3000, 0.5)
    strata = np.convolve(0.01 * random.standard_normal(len(ages)), ricker(np.arange(-40, 40.5, 0.5)), "same")
    binary = np.zeros(200, ">i2")
    binary[[8, 10, 12]] = 2000, SAMPLES, 5
    crosslines = np.arange(1, CROSSLINES + 1)
    with file.open("wb") as out:
        out.write(b" " * 3200 + binary.tobytes())
        for inline in range(1, INLINES + 1):
            below = START + 2.0 * np.arange(SAMPLES) - seafloor(inline, crosslines)[:, None]
            beds = np.interp(below - 1.1 * crosslines[:, None] - 0.4 * inline, ages, strata) * (below > 10)
            samples = ricker(below) - 0.2 * ricker(below - DELAY) + beds + 0.01 * random.standard_normal(below.shape)
            headers = np.zeros((CROSSLINES, HEADER_WORDS), ">i4")
            headers[:, 27] = START << 16
            headers[:, 45:49] = np.c_[500_000 + BIN * crosslines, np.full(CROSSLINES, 3_000_000 + BIN * inline), np.full(CROSSLINES, inline), crosslines]
            out.write(np.hstack([headers.view(np.uint8), samples.astype(">f4").view(np.uint8)]).tobytes())


def main() -> None:
    folder = Path(sys.argv[1])
    folder.mkdir(exist_ok=True)
    stack, table = folder / "margin-stack.sgy", folder / "margin-bsr.txt"
    if not stack.exists():
        write_stack(stack)
    measure([CLATHRA, "--version"])
    cost = measure([CLATHRA, "run", "bsr-survey", "--in", f"stack={stack}", "--set", "seafloor-temperature=4", "--map", table, "--force"], SMALL_HEAP)
    inline, crossline, _, picks = np.loadtxt(table, usecols=(2, 3, 4, 5)).T
    right = np.mean(abs(picks - seafloor(inline, crossline) - DELAY) < 5)
    print(f"| {stack.stat().st_size / 1e9:.1f} GB | {cost.seconds:.1f} s | {cost.megabytes:.0f} MB | {right:.1%} within 5 ms |")


if __name__ == "__main__":
    main()
