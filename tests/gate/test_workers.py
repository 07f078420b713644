"""Files that other processes read give the report that one process gives."""

import os
import sys
from concurrent.futures import Future
from functools import partial
from pathlib import Path

import pytest

import checker
from checker.files import yaml_documents
from checker.files.inputs import noting_inputs
from checker.run import handover, workers
from checker.run.designs import Loader
from checker.run.settings import Settings
from checker.run.sources import open_source

PACK = {"name": "acme", "extends": ["recommended"], "rules": {"thick": {"require": "thickness >= 20 mm"}}}
WAIVER = {"rule": "thick", "subject": "cover", "reason": "Tested", "approver": "Stress office", "expires": "2999-01-01"}
PARTS = "Description,Qty\nHex bolt M10x45 8.8,6\nHex nut M10 8,6\n"


@pytest.fixture
def taken(monkeypatch):
    """A worker gets every file. Gives, for each, whether what it read was taken over."""
    found, take_over = [], workers._taken_over

    def noted(data, loader):
        found.append(bool(results := take_over(data, loader)))
        return results

    monkeypatch.setattr(workers, "PATIENCE_SECONDS", 0)
    monkeypatch.setattr(workers, "_taken_over", noted)
    monkeypatch.setattr(Future, "cancel", lambda _: False)
    return found


def checked(check, source, jobs):
    with noting_inputs() as inputs:
        report = check(source, keep_going=True, jobs=jobs)
    return report.render("json"), {path for path in inputs if not path.is_absolute()}


def test_a_project_with_a_waiver_a_shared_list_and_a_broken_file(write, design, joint, taken):
    write("acme.yaml", PACK)
    write("boltcheck.yaml", {"rulesets": ["acme.yaml"], "waivers": [WAIVER]})
    write("parts.csv", PARTS)
    write("forces.csv", "joint,case,tension [kN]\nlid,gust,30\n")
    write("broken.yaml", "joints: [{id: a")
    design(joint(), file="a.yaml", bom="parts.csv")
    design(joint(id="lid", loads=None), file="b.yaml", bom="parts.csv", load_table="forces.csv")
    report, inputs = checked(checker.check, ".", 2)
    assert taken == [True] * 6
    assert (report, inputs) == checked(checker.check, ".", 1)
    assert Path("forces.csv") in inputs
    assert '"Tested"' in report
    assert "Skipped" not in report


def test_bills_of_materials(write, taken):
    files = [write("a.csv", PARTS), write("b.csv", "Description,Qty\nBracket,1\n")]
    assert checked(checker.check_bom, files, 2) == checked(checker.check_bom, files, 1)
    assert taken == [True, True]


def test_text_beside_a_load_table_is_read_here(write, design, joint, taken):
    """Another process would have other codes for the words."""
    rules = {"no-crash": {"require": 'duty != "a crash"'}}
    duty = {"per": "case", "type": "text", "default": '"normal"'}
    write("acme.yaml", {"name": "acme", "extends": ["base"], "inputs": {"duty": duty}, "rules": rules})
    write("forces.csv", "joint,case,tension [kN]\ncover,gust,30\n")
    crashing = joint(loads=[{"name": "drop", "tension": 5, "duty": "a crash"}])
    files = [design(crashing, file="a.yaml", rulesets=["acme.yaml"], load_table="forces.csv"), design(joint())]
    report = checker.check(files, jobs=2)
    assert [(one.status, one.case) for one in report.results if one.rule == "no-crash"] == [("violated", "drop")]
    assert taken == [False, True]


@pytest.mark.parametrize("changed", ["acme.yaml", "boltcheck.yaml"])
def test_a_design_is_not_taken_over_after_its_rules_have_changed(changed, write, design, joint):
    write("acme.yaml", PACK)
    write("boltcheck.yaml", {"rulesets": ["acme.yaml"]})
    sender = Loader(Settings())
    data = handover.packed(sender.load(*open_source(design(joint()))), sender)
    assert handover.unpacked(data, Loader(Settings())).records[0].id == "cover"
    write(changed, Path(changed).read_text() + "# edited\n")
    with pytest.raises(Exception, match="differ"):
        handover.unpacked(data, Loader(Settings()))


def test_a_packed_list_travels(design, joint, monkeypatch):
    monkeypatch.setattr(yaml_documents, "UNPACKED_ITEMS", 1)
    loader = Loader(Settings())
    sent = loader.load(*open_source(design(*(joint(id=id) for id in "abc"))))
    received = handover.unpacked(handover.packed(sent, loader), loader)
    assert [record.node.entries["id"].text for record in received.records] == ["a", "b", "c"]
    assert received.library is sent.library


def _dying_elsewhere(home, number, loader):
    return number if os.getpid() == home else os._exit(1)


def test_the_files_of_a_worker_that_dies_are_read_here(monkeypatch):
    monkeypatch.setattr(workers, "PATIENCE_SECONDS", 0)
    crews, start = [], workers._Crew.__init__
    monkeypatch.setattr(workers._Crew, "__init__", lambda crew, *rest: (crews.append(crew), start(crew, *rest))[1])
    results = workers.read_all(partial(_dying_elsewhere, os.getpid()), [1, 2, 3], Loader(Settings()), 2)
    assert next(results) == 1
    assert crews[0].tasks[-1][1].result(timeout=120) == b""
    assert list(results) == [2, 3]


def test_no_worker_can_start(design, joint, monkeypatch, run):
    monkeypatch.setattr(workers, "PATIENCE_SECONDS", 0)
    monkeypatch.setattr(sys, "executable", "no-such-python")
    files = [design(joint(), file=name) for name in ("a.yaml", "b.yaml")]
    result = run("check", *files, "--jobs", 2)
    assert (result.exit_code, result.output) == (0, run("check", *files, "--jobs", 1).output)
