#!/usr/bin/python3
"""Times every calculator that works on volumes, with its defaults, against a plain copy of the same files. Three of them are also timed
against segyio with NumPy. All run in a 256 MB heap.

    volumes.py FOLDER [INLINES [WORD...]]

A cube of 250 inlines, the default, has 0.25 GB, and there are eleven. With WORDs, only the jobs whose names hold one of them are run.
"""

import os
import statistics
import sys
from pathlib import Path
from typing import NamedTuple

import baseline
import numpy as np
from timing import CLATHRA, Cost, measure

RUNS = 3
# A job that takes longer than this many seconds is run once, and one that takes longer than the limit is stopped.
LONG, LIMIT = 8, 120
# Without these glibc hands NumPy's temporaries back to the kernel after every chunk.
KEEP_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(1 << 30), "MALLOC_MMAP_THRESHOLD_": str(1 << 30)}
SMALL_HEAP = {"JAVA_OPTS": "-Xmx256m"}
SITE = "--seafloor 0 --set water-depth=2500 --set seafloor-temperature=3 --set gradient=8"
AT_DEPTH = "--in vclay=0.23 --in pressure=5"


class Job(NamedTuple):
    calculator: str
    cubes: str  # Each is PORT, or PORT=CUBE where the work does not depend on the values and another cube stands in.
    words: str = ""  # What has no default, or what sets the job apart.
    remark: str = ""
    script: str = ""  # The same job in baseline.py.

    @property
    def name(self) -> str:
        return f"`{self.calculator}`" + (f", {self.remark}" if self.remark else "")

    def files(self, folder: Path) -> dict[str, Path]:
        return {cube.split("=")[0]: folder / f"{cube.split('=')[-1]}.sgy" for cube in self.cubes.split()}

    def call(self, folder: Path) -> list[object]:
        return ["run", self.calculator, *(word for port, file in self.files(folder).items() for word in ("--in", f"{port}={file}")), *self.words.split()]


# hydrate-seismic and the surfaces have benchmarks of their own. The edits, hydrate-auto, method-comparison and the fits are for wells.
JOBS = [
    Job("hydrate-velocity", "vp phi", script="saturation"),
    Job("hydrate-velocity", "vp phi", f"--set model=load-bearing {SITE}", "load-bearing, with a site"),
    Job("hydrate-archie", "rt phi"),
    Job("hydrate-joint", "vp rt phi", script="joint"),
    Job("rw-joint", "vp rt phi"),
    Job("hydrate-bayes", "vp phi", AT_DEPTH),
    Job("hydrate-fracture", "vp phi"),
    Job("hydrate-nmr", "phi_nmr rhob"),
    Job("hydrate-chloride", "chloride"),
    Job("free-gas", "vp phi", f"{AT_DEPTH} --in temperature=20 --in pore_pressure=30"),
    Job("rock-model", "phi"),
    Job("vs-from-ei", "ei vp rhob", "--set angle=25"),
    Job("vs-from-ei", "ei vp rhob", "--set angle=25 --set method=original --set k=0.18", "`method=original`", "shear"),
    Job("ei-experiments", "ei vp rhob vs", "--set angle=25"),
    Job("elastic-impedance", "vp vs rhob", "--set angle=25"),
    Job("impedance-inversion", "stack=phi trend=ei", "--set wavelet=ricker(30) --set scale=10 --set damping=0.1"),
    Job("impedance-trend", "vp"),
    Job("interval-velocity", "vrms"),
    Job("vp-from-ai", "ai=ei rhob"),
    Job("vs-predict", "vp rhob phi", AT_DEPTH),
    Job("synthetic-sonic", "rt phi"),
    Job("rw-apparent", "rt phi"),
    Job("rw-salinity", "temperature", "--in salinity=35"),
    Job("bulk-density", "phi"),
    Job("density-porosity", "rhob"),
    Job("clay-volume", "gr"),
    Job("permeability", "sh=phi_nmr phi"),
    Job("gas-in-place", "sh=phi_nmr phi vp", "--set area=625"),
    Job("stability-zone", "rhob", SITE),
]


def median(command: list[object], output: Path, environment: dict[str, str]) -> Cost:
    costs: list[Cost] = []
    while len(costs) < RUNS and all(cost.seconds < LONG for cost in costs):
        output.unlink(missing_ok=True)
        costs.append(measure(command, environment))
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def largest_difference(one: Path, other: Path) -> float:
    """It is relative for values over 1. The files are read in pieces, since a child process's peak memory starts from this one's."""
    largest = 0.0
    for offset in range(3600, one.stat().st_size, 4240 * 500):
        first, second = (np.fromfile(path, ">f4", 1060 * 500, offset=offset).reshape(-1, 1060)[:, 60:] for path in (one, other))
        largest = max(largest, float(np.max(np.abs(first - second) / np.maximum(second, 1))))
    return largest


def row(job: Job, folder: Path) -> str:
    ours, theirs = folder / "clathra.sgy", folder / "baseline.sgy"
    cubes = job.files(folder)
    copy = median(["sh", "-c", 'out=$1; first=$2; shift 2; dd bs=256k if="$first" of="$out" && cat "$@" /dev/null >/dev/null', "sh", theirs,
                   *cubes.values()], theirs, {})
    cost = median(["timeout", LIMIT, CLATHRA, *job.call(folder), "-o", ours], ours, SMALL_HEAP)
    if cost.seconds > LIMIT:
        return f"| {job.name} | over {LIMIT} s | | | |"
    cells = [job.name, f"{cost.seconds:.1f} s", f"{cost.megabytes:.0f} MB", f"{cost.seconds / copy.seconds:.0f}", ""]
    if job.script:
        script = median([sys.executable, baseline.__file__, job.script, theirs, *cubes.values()], theirs, KEEP_MEMORY)
        cells[-1] = f"{script.seconds / cost.seconds:.1f} times as long; differs by {largest_difference(ours, theirs):.0e}"
    ours.unlink()
    theirs.unlink()
    return f"| {' | '.join(cells)} |"


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    folder, inlines = Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 250
    jobs = [job for job in JOBS if any(word in job.name for word in sys.argv[3:] or [""])]
    folder.mkdir(exist_ok=True)
    cubes = {cube for job in jobs for cube in job.files(folder).values()}
    baseline.make([cube for cube in cubes if not cube.exists() or cube.stat().st_size != 3600 + inlines * baseline.CROSSLINES * 4240], inlines)
    # Writing the cubes out would otherwise slow the first runs.
    os.sync()
    measure([CLATHRA, "--version"])
    print("| Job | Time | Memory | Times the copy | The script takes |\n| --- | --- | --- | --- | --- |")
    for job in jobs:
        print(row(job, folder), flush=True)


if __name__ == "__main__":
    main()
