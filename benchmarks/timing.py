"""Measuring, and printing a figure beside its targets."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent

# A child's peak memory would otherwise start from that of the process which forked it.
_WATCHER = """
import subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
seconds, peak = time.perf_counter() - start, 0
if sys.platform != "win32":
    import resource
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(status, seconds, peak)
"""


class Cost(NamedTuple):
    """Wall-clock time, and peak memory where it is measured."""

    seconds: float
    megabytes: float = 0


Work = Callable[[], Cost]


def python(folder: Path, *arguments: object, **variables: str) -> Work:
    """A fresh interpreter. Its bytecode and our cache of packs are kept in the folder, as between real runs."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "BOLTCHECK_CACHE": str(folder / "cache")}
    command = [sys.executable, "-c", _WATCHER, sys.executable, *map(str, arguments)]

    def run() -> Cost:
        done = subprocess.run(
            command, env=environment | variables, cwd=ROOT, capture_output=True, text=True, check=True
        )
        status, seconds, peak = done.stdout.split()
        if status not in ("0", "1") or "Traceback" in done.stderr:  # 1 is a violation, and 3 would be rules not judged
            raise RuntimeError(f"{arguments} ended with status {status}:\n{done.stderr}")
        return Cost(float(seconds), int(peak) / 1e6)

    return run


def check(folder: Path, assembly: Path, *flags: str, **variables: str) -> Work:
    return python(folder, "-m", "checker", "check", assembly, *flags, "--output", folder / "report.json", **variables)


def call(function: Callable[[], object]) -> Work:
    def run() -> Cost:
        start = time.perf_counter()
        function()
        return Cost(time.perf_counter() - start)

    return run


def best_of(repeats: int, *works: Work) -> list[Cost]:
    """In turns, so that a busy moment cannot fall on one of them alone."""
    rounds = [[work() for work in works] for _ in range(repeats)]
    return [min(costs) for costs in zip(*rounds, strict=True)]


def show(name: str, ours: Cost, baseline: Cost, most: float = 0, aim: float = 0, megabytes: float = 0) -> bool:
    """Whether it is within `most` times the baseline, and within the memory."""
    ratio = ours.seconds / baseline.seconds
    met = (not most or ratio <= most) and (not megabytes or ours.megabytes <= megabytes)
    memory = f"{ours.megabytes:,.0f} MB" if ours.megabytes else ""
    verdict = "" if not most else "MISSED" if not met else "met, aim too" if ratio <= aim else "met"
    targets = f"at most {most:g}x{f', aim {aim:g}x' if aim else ''}: {verdict}" if most else ""
    print(
        f"{name:<50}{ours.seconds:7.2f} s /{baseline.seconds:6.2f} s ={ratio:6.2f}x {memory:>9}  {targets}", flush=True
    )
    return met
