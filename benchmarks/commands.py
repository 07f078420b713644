"""The whole command, from starting Python to the JSON report on disk."""

from pathlib import Path

from benchmarks.inputs import make_joints, write_assembly, write_pack, write_table
from benchmarks.timing import best_of, check, python, show

_YAML = "import sys, yaml; yaml.load(open(sys.argv[1], 'rb'), yaml.CSafeLoader)"
_CSV = """
import csv, sys
rows = csv.reader(open(sys.argv[1], newline=""))
next(rows)
forces = [(float(z), float(x), float(y)) for joint, bolt, case, z, x, y in rows]
"""
# Ten times the input may take this many times as long.
_LINEAR = 12


def many_joints(folder: Path) -> bool:
    file = write_assembly(folder / "many.yaml", make_joints(10_000))
    ours, loading = best_of(3, check(folder, file), python(folder, "-c", _YAML, file))
    return show("10,000 joints / yaml.load", ours, loading, 0.75, 0.5, 500)


def many_files(folder: Path) -> bool:
    joints = make_joints(1000)
    (files := folder / "files").mkdir()
    for joint in joints:
        write_assembly(files / f"{joint['id']}.yaml", [joint])
    costs = best_of(3, check(folder, files), check(folder, write_assembly(folder / "all.yaml", joints)))
    show("1,000 files / their joints in one file", *costs)
    (files := folder / "large").mkdir()
    for number in range(8):
        write_assembly(files / f"{number}.yaml", make_joints(2500))
    costs = best_of(3, check(folder, files), check(folder, files, "--jobs", "1"))
    return show("8 files of 2,500 joints / the same on one core", *costs)


def most_joints(folder: Path) -> bool:
    files = [write_assembly(folder / f"most-{count}.yaml", make_joints(count)) for count in (200_000, 20_000)]
    costs = best_of(1, *(check(folder, file) for file in files))
    return show("200,000 joints / 20,000", *costs, 15, megabytes=2000)


def load_tables(folder: Path) -> bool:
    joints = make_joints(2000, loaded=False)
    (small, table), (large, _) = (write_table(folder, joints, rows) for rows in (10**6, 10**7))
    ours, reading = best_of(5, check(folder, small), python(folder, "-c", _CSV, table))
    met = show("a million rows / the csv module", ours, reading, 0.8, 0.5, 500)
    return show("ten million rows / a million", *best_of(3, check(folder, large)), ours, 12, 8, 2000) and met


def scaling(folder: Path) -> bool:
    (joint,) = make_joints(1)

    def pattern(kind: str, bolts: int) -> dict[str, object]:
        shapes = {
            "circle": {"count": bolts, "diameter": 15 * bolts},
            "grid": {"columns": bolts // 50, "rows": 50, "pitch_x": 50, "pitch_y": 50},
            "points": ((50 * (bolt % 100) + bolt % 7, 50 * (bolt // 100) + bolt % 5) for bolt in range(bolts)),
        }
        return joint | {"pattern": {kind: list(map(list, shapes[kind])) if kind == "points" else shapes[kind]}}

    met = True
    for kind, pack in (("circle", ""), ("grid", ""), ("points", ""), ("grid", "en1993")):
        header, flags = (f"rulesets: [{pack}]\n", ["--allow-undetermined"]) if pack else ("", [])
        files = [write_assembly(folder / f"{kind}-{n}.yaml", [pattern(kind, n)], header) for n in (100_000, 10_000)]
        costs = best_of(2, *(check(folder, file, *flags) for file in files))
        met &= show(f"100,000 bolts in shear / 10,000, as {kind} {pack}", *costs, _LINEAR)

    packs = [write_pack(folder / f"pack-{rules}.yaml", rules) for rules in (2000, 200)]
    files = [write_assembly(pack.with_suffix(".yml"), make_joints(20), f"rulesets: [{pack.name}]\n") for pack in packs]
    works = (check(folder, file, BOLTCHECK_CACHE="off") for file in files)
    met &= show("2,000 rules / 200, with no cache", *best_of(3, *works), _LINEAR)

    unloaded = {key: value for key, value in pattern("grid", 10_000).items() if key != "loads"}
    files = [write_table(folder, [unloaded], 10_000 * cases, cases)[0] for cases in (1000, 100)]
    costs = best_of(1, *(check(folder, file) for file in files))
    return show("one joint of 10,000 bolts, 1,000 cases / 100", *costs, _LINEAR, megabytes=2000) and met
