#!/usr/bin/python3
"""Times Clathra on synthetic cubes against segyio with NumPy, and against a plain copy of the same bytes.

Usage: volumes.py FOLDER [INLINES]. The default of 1000 inlines makes cubes of 1 GB and needs 7 GB in the folder.
"""

import statistics
import sys
from pathlib import Path

import baseline
import numpy as np
from timing import CLATHRA, Cost, measure

RUNS = 3
# Without these glibc hands NumPy's temporaries back to the kernel after every chunk.
KEEP_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(1 << 30), "MALLOC_MMAP_THRESHOLD_": str(1 << 30)}
SMALL_HEAP = {"JAVA_OPTS": "-Xmx256m"}


def median(command: list[object], output: Path, environment: dict[str, str], runs: int = RUNS) -> Cost:
    costs = []
    for _ in range(runs):
        output.unlink(missing_ok=True)
        costs.append(measure(command, environment))
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def largest_difference(one: Path, other: Path, relative: bool) -> float:
    """In pieces, since a child process's peak memory starts from this one's."""
    largest = 0.0
    for offset in range(3600, one.stat().st_size, 4240 * 500):
        first, second = (np.fromfile(path, ">f4", 1060 * 500, offset=offset).reshape(-1, 1060)[:, 60:] for path in (one, other))
        largest = max(largest, float(np.max(np.abs(first - second) / (second if relative else 1))))
    return largest


def main() -> None:
    folder, inlines = Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 1000
    folder.mkdir(exist_ok=True)
    cube = {name: folder / f"{name}.sgy" for name in ("vp", "phi", "rhob", "ei")}
    if not cube["ei"].exists() or cube["ei"].stat().st_size != 3600 + inlines * baseline.CROSSLINES * 4240:
        baseline.make(folder, inlines)
    measure([CLATHRA, "--version"])
    ours, theirs = folder / "clathra.sgy", folder / "baseline.sgy"
    original = ["--set", "method=original", "--set", "k=0.18", "--set", "angle=25"]
    print("| Job | Clathra | Memory | Baseline | Ratio | Copy | Largest difference |")
    for job, call, ports in (("saturation", ["hydrate-velocity"], ["vp", "phi"]), ("shear", ["vs-from-ei", *original], ["ei", "vp", "rhob"])):
        files = [cube[port] for port in ports]
        bindings = [word for port in ports for word in ("--in", f"{port}={cube[port]}")]
        copy = median(["sh", "-c", 'out=$1; first=$2; shift 2; dd bs=256k if="$first" of="$out" && cat "$@" >/dev/null', "sh", theirs, *files], theirs, {})
        slow = median([sys.executable, baseline.__file__, job, theirs, *files], theirs, KEEP_MEMORY, 1)
        fast = median([CLATHRA, "run", *call, *bindings, "-o", ours], ours, SMALL_HEAP)
        print(f"| `{call[0]}` | {fast.seconds:.2f} s | {fast.megabytes:.0f} MB | {slow.seconds:.1f} s | {slow.seconds / fast.seconds:.1f} | "
              f"{copy.seconds:.2f} s | {largest_difference(ours, theirs, job == 'shear'):.0e} |", flush=True)
    theirs.unlink()
    ours.unlink()
    bayes = measure([CLATHRA, "run", "hydrate-bayes", "--in", f"vp={cube['vp']}", "--in", f"phi={cube['phi']}", "--in", "vclay=0.23",
                     "--in", "pressure=5", "-o", ours], SMALL_HEAP)
    print(f"hydrate-bayes: {bayes.seconds:.1f} s, {inlines * baseline.CROSSLINES * baseline.SAMPLES / bayes.seconds / 1e6:.0f} million samples a second")
    ours.unlink()
    # The work does not depend on the amplitudes, so the porosity cube stands in for a stack.
    stack = measure([CLATHRA, "run", "impedance-inversion", "--in", f"stack={cube['phi']}", "--in", f"trend={cube['ei']}",
                     "--set", "wavelet=ricker(30)", "--set", "scale=10", "--set", "damping=0.1", "-o", ours], SMALL_HEAP)
    print(f"impedance-inversion: {stack.seconds:.1f} s, {stack.megabytes:.0f} MB")
    ours.unlink()


if __name__ == "__main__":
    main()
