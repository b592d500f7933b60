#!/usr/bin/python3
"""Times this checkout against another, such as an earlier release. They take turns, so a busy machine slows both alike.

Usage: against.py FOLDER OTHER_CHECKOUT, where the folder holds the cubes of volumes.py.
"""

import statistics
import sys
from pathlib import Path

import logs
import volumes
from timing import CLATHRA, measure


def compare(label: str, arguments: list[object], launchers: list[Path], runs: int, environment: dict[str, str], output: Path) -> None:
    rounds = []
    for _ in range(runs):
        costs = []
        for launcher in launchers:
            output.unlink(missing_ok=True)
            costs.append(measure([launcher, *arguments], environment))
        rounds.append(costs)
    output.unlink(missing_ok=True)
    ours, theirs = (statistics.median(cost.seconds for cost in costs) for costs in zip(*rounds))
    memory = " | ".join(f"{max(cost.megabytes for cost in costs):.0f} MB" for costs in zip(*rounds))
    print(f"| {label} | {ours:.2f} s | {theirs:.2f} s | {ours / theirs:.2f} | {memory} |", flush=True)


def main() -> None:
    folder, launchers = Path(sys.argv[1]), [CLATHRA, Path(sys.argv[2]) / "clathra"]
    for launcher in launchers:
        measure([launcher, "--version"])
    print("| Job | This | Other | Ratio | This memory | Other memory |")
    out = folder / "out.las"
    compare("`list`", ["list"], launchers, 15, {}, out)
    for rows, suffix, runs in ((1300, "las", 15), (1_000_000, "las", 3), (1_000_000, "csv", 3)):
        well = folder / f"well.{suffix}"
        logs.write_log(well, rows)
        compare(f"`hydrate-joint`, {rows:,} rows of {suffix.upper()}", ["run", "hydrate-joint", well, "-o", out], launchers, runs, {}, out)
        well.unlink()
    out = folder / "out.sgy"
    for job in volumes.JOBS[:5]:
        compare(job.name, [*job.call(folder), "-o", out], launchers, 3, volumes.SMALL_HEAP, out)


if __name__ == "__main__":
    main()
