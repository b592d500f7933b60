"""Measures a whole process: its wall time and its peak resident memory."""

import os
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

CLATHRA = Path(__file__).resolve().parents[2] / "clathra"
TIMED_OUT = 124  # The exit code of the program timeout.


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(command: list[object], environment: dict[str, str] | None = None) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                               env={**os.environ, **(environment or {})})
    assert process.stderr is not None
    messages = process.stderr.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    if command[0] == "timeout" and os.waitstatus_to_exitcode(status) == TIMED_OUT:
        return Cost(float("inf"), usage.ru_maxrss / 1024)
    if status != 0:
        raise SystemExit(f"{command} failed:\n{messages}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)
