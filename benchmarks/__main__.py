"""Exits with 1 if a target is missed."""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks import boms, cold_start, commands, evaluation, layouts, profiling, rivals, solvers

BENCHMARKS = {
    "one": cold_start.one_joint,
    "joints": commands.many_joints,
    "files": commands.many_files,
    "tables": commands.load_tables,
    "op2": solvers.op2_files,
    "evaluation": evaluation.evaluation,
    "profile": profiling.shares,
    "layouts": layouts.layouts,
    "scaling": commands.scaling,
    "bom": boms.long_lists,
    "memory": commands.most_joints,
    "rivals": rivals.compare,
}


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(BENCHMARKS)}; by default all")
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {min(unknown)}")
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        missed = [name for name in names if not BENCHMARKS[name](Path(folder))]
    print(f"Missed: {', '.join(missed)}." if missed else "Every target is met.")
    return int(bool(missed))


sys.exit(main())
