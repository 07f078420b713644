"""Where the engine's time goes, on the joints of the evaluation benchmark."""

import cProfile
import pstats
from collections import Counter
from pathlib import Path

from benchmarks.evaluation import judge_all, read_joints
from benchmarks.inputs import make_joints
from benchmarks.timing import ROOT, best_of, call, show
from checker.engine.frames import WALK_CELLS, build_frame, in_chunks
from checker.files.yaml_documents import collector_paused


def shares(folder: Path, count: int = 100_000) -> bool:
    program, records = read_joints(make_joints(count))

    def judging(most: int):
        frames = [build_frame(chunk[:most], program) for chunk in in_chunks(records, padding=WALK_CELLS)]
        return call(lambda: judge_all(program, frames, list(program.rules)))

    whole, profile = judging(count), cProfile.Profile()
    with collector_paused():
        show("two joints of each frame / all the joints", *best_of(5, judging(2), whole))
        profile.runcall(whole)
    seconds: Counter[str] = Counter()
    for (file, _, _), (_, _, own, _, _) in pstats.Stats(profile).stats.items():
        ours = Path(file).is_relative_to(ROOT / "checker")
        seconds[Path(file).relative_to(ROOT).as_posix() if ours else "NumPy's and Python's own functions"] += own
    for module, own in seconds.most_common(8):
        print(f"  {own / seconds.total():4.0%}  {module}")
    return True
