#!/usr/bin/python3
"""Runs a cube of 2 GB through two stages in a 256 MB heap: the sea floor is picked and mended whole, and then read.

Usage: stages.py FOLDER. It needs 5 GB in the folder.
"""

import sys
from pathlib import Path

import numpy as np
from timing import CLATHRA, measure
from volumes import SMALL_HEAP

INLINES, CROSSLINES, SAMPLES = 700, 700, 1000
HEADER_WORDS = 60


def write_velocities(file: Path) -> None:
    """Water over a dipping sea floor, which is picked 40 samples too deep on one trace in 97."""
    binary = np.zeros(200, ">i2")
    binary[[8, 10, 12]] = 2000, SAMPLES, 5
    with file.open("wb") as out:
        out.write(b" " * 3200 + binary.tobytes())
        for inline in range(INLINES):
            crosslines = np.arange(CROSSLINES)
            seafloor = 100 + (inline + crosslines) // 10 + 40 * ((inline * CROSSLINES + crosslines) % 97 == 0)
            below = np.arange(SAMPLES) - seafloor[:, None]
            headers = np.zeros((CROSSLINES, HEADER_WORDS), ">i4")
            headers[:, 47], headers[:, 48] = inline + 1, crosslines + 1
            samples = np.where(below < 0, 1500, 1900 + below).astype(">f4")
            out.write(np.hstack([headers.view(np.uint8), samples.view(np.uint8)]).tobytes())


def main() -> None:
    folder = Path(sys.argv[1])
    folder.mkdir(exist_ok=True)
    cube, result = folder / "margin-vp.sgy", folder / "margin-sh.sgy"
    write_velocities(cube)
    measure([CLATHRA, "--version"])
    job = [CLATHRA, "run", "hydrate-velocity", "--in", f"vp={cube}", "--in", "phi=0.4", "--top", "seafloor", "--force", "-o", result]
    print(f"| {cube.stat().st_size / 1e9:.1f} GB | Time | Memory |")
    for label, more in (("One stage", []), ("Two stages", ["--set", "seafloor-pick.despike=2"])):
        cost = measure([*job, *more], SMALL_HEAP)
        print(f"| {label} | {cost.seconds:.1f} s | {cost.megabytes:.0f} MB |", flush=True)
    for file in (cube, result):
        file.unlink()


if __name__ == "__main__":
    main()
