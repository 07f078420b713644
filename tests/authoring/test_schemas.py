"""The schemas agree with the readers and with real reports."""

import json
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

import checker
from checker.assembly.model import HEADER_KEYS
from checker.authoring.libraries import library_of
from checker.authoring.schemas import SCHEMA_NAMES, build_schema, schema_text
from checker.packs.find import built_in_names
from checker.packs.load import Reference
from checker.run.project_file import ProjectFile

ROOT = Path(__file__).parents[2]
RULES = ROOT / "tests" / "rules"
JOINT = {"id": "a", "fastener": "M10x40 8.8", "members": [{"thickness": 12, "material": "S235"}]}
WAIVER = {"rule": "*", "subject": "a", "reason": "Tested", "approver": "Stress office", "expires": "2999-01-01"}


@cache
def validator(name, *packs):
    own = [library_of(packs)] if packs else []
    return Draft202012Validator(json.loads(schema_text(build_schema(name, own))))


def faults(name, data, *packs):
    return [f"{error.json_path}: {error.message[:200]}" for error in validator(name, *packs).iter_errors(data)]


def as_an_editor_reads(path):
    return json.loads(
        json.dumps(yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)), default=str)
    )


def sound_assemblies():
    for path in sorted([*RULES.rglob("*.yaml"), *(ROOT / "examples").rglob("*.yaml")]):
        if "refused" not in path.relative_to(ROOT).as_posix():
            data = as_an_editor_reads(path)
            lists = (value for value in data.values() if isinstance(value, list))
            has_subjects = any(isinstance(item, dict) and "id" in item for items in lists for item in items)
            if has_subjects and data.get("expect", {}).get("exit") != 2:
                yield pytest.param(path, data, id=path.relative_to(ROOT).as_posix())


@pytest.mark.parametrize("name", SCHEMA_NAMES)
def test_schema_is_itself_valid(name):
    Draft202012Validator.check_schema(validator(name).schema)


@pytest.mark.parametrize(("path", "data"), list(sound_assemblies()))
def test_sound_assembly_validates(path, data):
    named = data.get("rulesets", [])
    own = [name for name in ([named] if isinstance(named, str) else named) if name not in built_in_names()]
    assert not faults("assembly", data, *(Reference(name, path.parent) for name in own))


@pytest.mark.parametrize(
    "change",
    [
        {"fastner": "M10"},
        {"fastener": {"thread": "M10", "lenght": 40}},
        {"fastener": {"head": "sockett"}},
        {"members": [{"material": "S235"}]},
        {"members": [{"thickness": "thick"}]},
        {"members": [{"thickness": 3, "material": {"modulos": "70 GPa"}}]},
        {"pattern": {"points": [[0, 0, 0]]}},
        {"loads": {"tension": 5}},
        {"given": {"design_facter": 2}},
        {"preload": "some"},
        {"expect": {"rules": {"separation": "failed"}}},
    ],
    ids=str,
)
def test_misspelt_assembly_does_not_validate(change):
    assert not faults("assembly", {"joints": [JOINT]})
    assert faults("assembly", {"joints": [JOINT | change]})


def test_choices_may_be_spelt_as_the_reader_takes_them():
    assert not faults("assembly", {"joints": [JOINT | {"preload": {"method": "Torque Wrench"}}]})


def test_a_packs_own_inputs_need_its_schema():
    data, pack = {"joints": [JOINT | {"acme_locking": "nylon"}]}, Reference("lib/acme.yaml", RULES / "packs")
    assert faults("assembly", data)
    assert not faults("assembly", data, pack)


def test_top_level_keys_are_those_of_the_readers():
    assert set(HEADER_KEYS) <= validator("assembly").schema["properties"].keys()
    assert set(ProjectFile.written_keys()) == validator("project").schema["properties"].keys()


def test_project_file():
    project = {"rulesets": ["acme.yaml"], "parameters": {"design_factor": 2}, "fail-on": "warning", "waivers": [WAIVER]}
    assert not faults("project", project)
    assert faults("project", project | {"fail_on": "warning"})
    assert faults("project", project | {"waivers": [{"rule": "separation"}]})


@cache
def report_text():
    waived = {"units": "metric", "joints": [JOINT], "waivers": [WAIVER, WAIVER | {"expires": "2001-01-01"}]}
    files = [
        RULES / "core" / "unknowns.yaml",
        RULES / "packs" / "company-pack.yaml",
        RULES / "refused" / "no-joints.yaml",
    ]
    return checker.check([waived, *files], quantities=True, keep_going=True).render("json")


def test_report_validates():
    report = json.loads(report_text())
    assert all(report["summary"].values()) and report["diagnostics"] and report["waivers"]
    assert not faults("report", report)


@pytest.mark.parametrize(
    ("right", "wrong"), [('"margin"', '"margn"'), ('"violated"', '"failed"'), ('"axes"', '"axis"')]
)
def test_misspelt_report_does_not_validate(right, wrong):
    report = json.loads(report_text())
    report["subjects"] = json.loads(json.dumps(report["subjects"][-4:]).replace(right, wrong))
    assert not validator("report").is_valid(report)


def test_reports_with_a_bill_of_materials_validate(run, write):
    write("parts.csv", "Description,Qty\nISO 4762 M10x40 8.8,4\nHex nut M10,\n1/4-20 washer,2\nBracket,1\n")
    design = {"units": "metric", "bom": "parts.csv", "joints": [JOINT]}
    assert not faults("assembly", design)
    for command in (["bom", "parts.csv"], ["check", write("design.yaml", design)]):
        report = json.loads(run(*command, "--format", "json", "--quantities").stdout)
        assert any(subject["kind"].startswith("bom") for subject in report["subjects"])
        assert not faults("report", report)


def test_a_report_with_a_load_table_validates(write):
    write("forces.csv", "joint,case,tension [N]\na,lift,900\na,drop,100\n")
    design = {"units": "metric", "load_table": "forces.csv", "joints": [JOINT]}
    assert not faults("assembly", design)
    assert not faults("report", checker.check(design, quantities=True).to_dict())
