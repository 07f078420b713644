"""Which subjects share a frame, how far they are padded and where chunks end change no result."""

import math
from collections import Counter
from pathlib import Path

import pytest

import checker
from benchmarks.inputs import make_joints, write_assembly
from checker.engine.frames import in_chunks
from checker.files import yaml_documents
from checker.run.batch import Batch
from checker.run.designs import Loader
from checker.run.settings import Settings
from checker.run.sources import open_source

RULES = Path(__file__).parents[1] / "rules"
EVERYTHING = 10**9
COUNTING = {
    "name": "counting",
    "extends": ["base"],
    "quantities": {
        "bolts": {"formula": "count(over=bolt)"},
        "thick": {"formula": "count(thickness > 10 mm, over=member)"},
        "depth": {"formula": "cumsum(thickness, over=member)"},
        "third": {"formula": "at(thickness, 3, over=member)"},
        "final": {"formula": "last(thickness, over=member)"},
        "place": {"formula": "index(over=bolt)"},
        "total": {"formula": "sum(sum(bolt_tension, over=bolt), over=case, where=shear_x > 0 N)"},
    },
    "rules": {"deep": {"require": "depth <= 3 * diameter"}, "lost": {"require": "third > 0 mm"}},
}


def outcome(program, records, quantities=False, **grouping):
    problems = []
    subjects = Batch(program, records, **grouping).run(list(program.rules.values()), problems, quantities)
    return [(one.results, one.assumptions, one.quantities) for one in subjects], sorted(problems)


def loaded(source, loader=None):
    design = (loader or Loader(Settings())).load(*open_source(source))
    return design.library.programs["joints"], [record for record in design.records if record.kind == "joints"]


def test_varied_joints():
    program, records = loaded({"units": "metric", "joints": make_joints(40)})
    assert len(list(in_chunks(records))) > 20
    assert len(list(in_chunks(records, padding=EVERYTHING))) == 1
    apart = outcome(program, records, padding=0)
    assert outcome(program, records, padding=EVERYTHING) == apart
    assert outcome(program, records, padding=100, chunk_cells=700) == apart


def test_formulas_that_count_entries(write):
    program, records = loaded(
        {"units": "metric", "rulesets": [write("pack.yaml", COUNTING)], "joints": make_joints(12)}
    )
    together, _ = outcome(program, records, quantities=True, padding=EVERYTHING)
    for record, (results, _, quantities) in zip(records, together, strict=True):
        thicknesses = record.values["thickness"]
        assert quantities["bolts"].value == record.counts[1]
        assert quantities["place"].value == list(range(1, record.counts[1] + 1))
        assert quantities["depth"].value[-1] == pytest.approx(sum(thicknesses))
        assert quantities["thick"].value == sum(thickness > 10 for thickness in thicknesses)
        assert quantities["final"].value == thicknesses[-1]
        assert (results[-1].status == "undetermined") == (len(thicknesses) < 3)
    assert [one[:2] for one in together] == [one[:2] for one in outcome(program, records, padding=0)[0]]


@pytest.mark.parametrize("folder", ["hardware", "structural"])
def test_the_joints_of_the_rules_own_cases(folder):
    loader, by_program = Loader(Settings()), {}
    for path in sorted((RULES / folder).glob("*.yaml")):
        if "refused" not in path.name:
            program, records = loaded(path, loader)
            by_program.setdefault(program, []).extend(records)
    for program, records in by_program.items():
        assert outcome(program, records, padding=EVERYTHING) == outcome(program, records, padding=0)


def test_json_from_the_arrays_is_that_from_the_results():
    report = checker.check({"units": "metric", "joints": make_joints(15)})
    from_arrays, summary = report.render("json"), report.summary
    assert all(subject.row for subject in report.subjects)
    assert Counter(result.status for result in report.results) == Counter(summary)
    assert not any(subject.row for subject in report.subjects)
    assert report.render("json") == from_arrays


def test_a_packed_list_reads_as_any_other(tmp_path, monkeypatch):
    path = write_assembly(
        tmp_path / "joints.yaml", [*make_joints(5), make_joints(1)[0] | {"id": "x", "edge_distanse": 3}]
    )
    sound = write_assembly(tmp_path / "sound.yaml", make_joints(5))
    unpacked = checker.check([path, sound], keep_going=True).render("json")
    assert "edge_distanse" in unpacked
    monkeypatch.setattr(yaml_documents, "UNPACKED_ITEMS", 1)
    assert checker.check([path, sound], keep_going=True).render("json") == unpacked


def test_files_that_are_checked_together_give_what_each_gives_alone(design, joint):
    files = [design(one, file=f"{number}.yaml") for number, one in enumerate(make_joints(3))]
    files.insert(1, design(joint(shear_planes=2), file="refused.yaml"))
    together = checker.check(files, keep_going=True)
    alone = [checker.check(file, keep_going=True) for file in files]
    assert [problem.place.file for problem in together.problems if problem.level == "error"] == ["refused.yaml"]
    assert together.results == [result for report in alone for result in report.results]


def test_a_file_s_own_material_hides_the_catalog_s_in_that_file_alone(design, joint):
    own = {"s355": {"yield_strength": "100 MPa", "tensile_strength": "150 MPa", "modulus": "70 GPa"}}
    files = [
        design(joint(), file="a.yaml"),
        design(joint(), file="b.yaml", materials=own),
        design(joint(), file="c.yaml"),
    ]
    strengths = [subject.inputs.values["member_yield_strength"] for subject in checker.check(files).subjects]
    assert strengths == [[355, 355], [100, 100], [355, 355]]


def test_frames_share_a_default_only_if_neither_states_the_input(write, joint):
    pack = {
        "name": "defaults",
        "extends": ["base"],
        "inputs": {"allowance": {"unit": "mm", "default": "2 mm"}},
        "quantities": {"needed": {"formula": "3 * allowance + count(over=member) * 1 mm"}},
        "rules": {"room": {"require": "needed <= 9 mm"}},
    }
    three = joint()["members"][:1] * 3
    joints = [joint(id="a"), joint(id="b", allowance=5), joint(id="c", members=three), joint(id="d")]
    program, records = loaded({"units": "metric", "rulesets": [write("pack.yaml", pack)], "joints": joints})
    results, _ = outcome(program, records, padding=0, chunk_cells=1)
    assert [own[-1].value for own, _, _ in results] == [8, 17, 9, 8]


def test_a_rule_over_subjects_sees_only_its_own_file(design, joint, write):
    pack = {"name": "pairs", "extends": ["base"], "rules": {"pair": {"require": "count(over=subject, by=grade) >= 2"}}}
    files = [design(joint(), file=name) for name in ("a.yaml", "b.yaml")]
    assert checker.check(files, write("pairs.yaml", pack)).summary["violated"] == 2


def test_many_subjects_have_each_their_own_angles(write, joint):
    counts = [3] * 300 + [4] * 300 + [5, 3, 5]
    joints = [
        joint(id=f"j{n}", pattern={"circle": {"count": count, "diameter": 200}}) for n, count in enumerate(counts)
    ]
    pack = {"name": "second", "extends": ["base"], "rules": {"high": {"require": "at(bolt_y, 2, over=bolt) > 0 mm"}}}
    program, records = loaded({"units": "metric", "rulesets": [write("pack.yaml", pack)], "joints": joints})
    results, _ = outcome(program, records, padding=EVERYTHING)
    heights = [100 * math.sin(2 * math.pi / count) for count in counts]
    assert [own[-1].value for own, _, _ in results] == pytest.approx(heights)


@pytest.mark.parametrize("cases", [63, 64, 300])
def test_the_first_of_many_places_that_tie_governs(cases, joint):
    """Up to 255 places are numbered in bytes."""
    loads = [{"name": f"c{n}", "tension": 9000 if n >= cases - 2 else 1000, "moment_x": 50} for n in range(cases)]
    report = checker.check({"units": "metric", "joints": [joint(loads=loads)]}, select=["separation"])
    assert [(result.bolt, result.case) for result in report.results] == [(3, f"c{cases - 2}")]


def test_each_file_gets_its_own_remarks_and_units(design, joint):
    """What one file's mappings were read as serves the next, unless that would lose a note."""
    vague = [{"thickness": 15, "material": "mild steel"}] * 2
    files = [design(joint(members=vague), file=name) for name in ("a.yaml", "b.yaml")]
    files += [design(joint(), file=f"{units}.yaml", units=units) for units in ("metric", "inch")]
    report = checker.check(files, keep_going=True)
    assert [one.place.file for one in report.problems if "is taken as" in one.message] == ["a.yaml", "b.yaml"]
    assert [subject.inputs.values["thickness"] for subject in report.subjects[2:]] == [[15, 15], [381, 381]]
