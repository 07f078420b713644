"""However many designs a run has, it loads their packs once."""

import os

import pytest

import checker
from checker.run import model, rulebooks

STEEL = {"yield_strength": "300 MPa", "tensile_strength": "400 MPa", "modulus": "200 GPa"}


def pack(require, **more):
    return {"name": "acme", "extends": ["base"], "rules": {"thick": {"require": require, "locked": True}}, **more}


@pytest.fixture
def loads(monkeypatch, _built_in_packs_load_once):
    """The users' packs of each library that is loaded."""
    found, load = [], rulebooks.load_rules

    def noted(references):
        found.extend(named.text for named in references if named.text.endswith(".yaml"))
        return load(references)

    for module in (rulebooks, model):
        monkeypatch.setattr(module, "load_rules", noted)
    return found


def in_folders(design, joint, names):
    return [design(joint(), file=f"{name}/design.yaml", rulesets=["../acme.yaml"]) for name in names]


def test_a_locking_pack_with_materials_that_is_named_from_many_folders(write, design, joint, loads):
    write("acme.yaml", pack("thickness >= 20 mm", materials={"Acme steel": STEEL}))
    assert checker.check(in_folders(design, joint, "abcd")).summary["violated"] == 4
    assert len(loads) == 2  # as it runs, and as its lock found it


def test_a_broken_pack(write, design, joint, loads):
    write("acme.yaml", pack("thicknes >= 20 mm"))
    report = checker.check(in_folders(design, joint, "abcd"), keep_going=True)
    assert [problem.place.file for problem in report.problems] == ["acme.yaml"]
    assert (report.exit_status, len(loads)) == (2, 1)


def test_a_missing_pack_is_a_fault_of_each_design(design, joint):
    files = [design(joint(), file=name, rulesets=["acme.yaml"]) for name in ("a.yaml", "b.yaml")]
    assert [problem.place.file for problem in checker.check(files, keep_going=True).problems] == files


@pytest.mark.skipif(os.name == "nt", reason="Windows resolves .. before links")
def test_a_linked_folder_has_the_pack_beside_its_target(write, design, joint):
    write("acme.yaml", pack("thickness >= 10 mm"))
    write("other/acme.yaml", pack("thickness >= 20 mm"))
    near, _ = in_folders(design, joint, ["a", "other/b"])
    os.symlink("other/b", "b")  # noqa: PTH211
    assert [result.status for result in checker.check([near, "b/design.yaml"]).results] == ["passed", "violated"]
