"""What a design states is read by a rule that runs, or the user is told that it is not."""

import pytest

import checker
from checker.authoring.libraries import built_in_library, library_of
from checker.packs.load import Reference
from checker.run.designs import Loader
from checker.run.settings import Settings
from checker.run.sources import open_source
from checker.run.unread import stated_names, unread_notes

PACK = {
    "name": "acme",
    "subject": "shelves",
    "inputs": {
        "span": {"unit": "mm"},
        "depth": {"unit": "mm"},
        "clear_span": {"unit": "mm"},
        "measured_sag": {"unit": "mm"},
        "colour": {"type": "text"},
        "overhang": {"unit": "mm", "default": "0 mm", "worsens": "span"},
    },
    "parameters": {"most_sag": {"value": "5 mm"}, "spare": {"value": 1}},
    "quantities": {
        "length": {"formula": "first_known(clear_span, span)"},
        "sag": {"formula": "if(known(measured_sag), measured_sag, length / 200)"},
    },
    "rules": {"sag": {"require": "sag <= most_sag", "fix": "Paint it {colour}."}, "deep": {"require": "depth > 1 mm"}},
}


@pytest.fixture
def shelf(write):
    write("acme.yaml", PACK)

    def check(stated, top=None, **options):
        entry = {"id": "top", "span": 900, "depth": 200} | stated
        file = write("design.yaml", {"units": "metric", "rulesets": ["acme.yaml"], "shelves": [entry], **(top or {})})
        report = checker.check(file, **options)
        return report.verdict, [problem.message for problem in report.problems]

    return check


def test_what_is_read_draws_no_note(shelf):
    assert shelf({"given": {"most_sag": 6}}) == ("pass", [])


def test_a_name_that_a_pack_declares_and_never_uses(shelf):
    note = "The packs that run do not read {}."
    assert shelf({"colour": "red"}) == ("pass", [note.format("colour")])
    assert shelf({"given": {"spare": 2}}) == ("pass", [note.format("spare")])
    assert shelf({}, {"given": {"spare": 2}}) == shelf({}, given={"spare": 2}) == ("pass", [note.format("spare")])


def test_a_name_that_only_an_unselected_rule_reads(shelf):
    assert shelf({}, select="sag") == ("pass", ["The rules that are selected do not read depth."])
    assert shelf({}, ignore="sag") == ("pass", ["The rules that are selected do not read span."])


@pytest.mark.parametrize(
    ("stated", "cause"),
    [({"clear_span": 800}, "clear_span"), ({"measured_sag": 2}, "measured_sag"), ({"given": {"sag": 1}}, "sag")],
)
def test_a_name_that_another_overrides(shelf, stated, cause):
    assert shelf(stated) == ("pass", [f'In "top", span is not used: {cause} takes its place.'])


def test_what_would_make_it_worse_leaves_it_incomplete(shelf):
    assert [shelf({"overhang": length})[0] for length in (0, 100)] == ["pass", "incomplete"]
    assert shelf({"overhang": 100}, allow_undetermined=True)[0] == "pass"
    waiver = {"rule": "unread-input", "subject": "top", "reason": "Tested", "approver": "Shop", "expires": "2999-01-01"}
    assert shelf({"overhang": 100}, {"waivers": [waiver]})[0] == "pass"


def test_a_load_of_a_pack_that_does_not_run(run, design, lug):
    def status(stress, *flags):
        return run("check", design(lug(loads=[{"tension": "4 kN", "nasa_bending_stress": stress}])), *flags).exit_code

    assert [status("0 MPa"), status("0.5 MPa")] == [0, 3]
    assert [status("300 MPa", "-o", name) for name in ("a.html", "a.xlsx", "a.sarif", "a.xml", "a.md")] == [3] * 5
    assert "No rule that runs" in run("explain", "design.yaml", "lug", "unread-input").stdout
    assert run("capacity", "design.yaml").exit_code == 3


NOT_FOR_RULES = ("fastener.diameter", "quantity", "position", "fastener.part", "members.part", "members.offset_at")
NEEDED = {
    "stem": {"thickness": 8, "along": "x"},
    "insert": {"length": 10},
    "counterbore": {"depth": 5},
    "slot": {"length": 20, "along": "x"},
}


def sample_of(definition):
    entry, type = definition.entry, definition.type
    if entry.names_case:
        return "lift"
    if type.kind != "number":
        return True if type.kind == "truth" else (type.choices or ["lift"])[-1]
    number, unit = entry.maximum or entry.minimum or 1, definition.unit
    return f"{unit.from_base(number)} {unit.text}" if unit else number


@pytest.mark.parametrize(
    "pack", ["recommended", "geometry", "aisc360", "asme-viii", "ecss", "en1993", "nasa5020", "vdi2230"]
)
def test_every_declared_input_is_read_or_reported(lug, pack):
    """Each is stated on a joint of its own, and the graph, walked here separately, says whether it can count."""
    running = library_of([Reference(pack)]).programs["joints"]
    read = running.beneath(name for rule in running.rules.values() for name in rule.needs)
    unread = {}
    for item in built_in_library().programs["joints"].definitions.values():
        path = item.entry.path if item.role == "input" and not item.entry.supplied else ()
        if path and item.name not in read and path[0] != "pattern" and item.written_as not in NOT_FOR_RULES:
            unread[item.written_as] = stating(lug("4 kN", id=item.name), path, sample_of(item))
    settings = Settings(rulesets=[pack])
    design = Loader(settings).load(*open_source({"units": "metric", "joints": list(unread.values())}))
    said = " ".join(problem.message for problem in unread_notes(design, settings, stated_names([design])))
    assert unread
    assert not [key for key in unread if f" {key}" not in said], {
        p.message for p in design.problems if p.level == "error"
    }


def stating(joint, path, value):
    joint["fastener"] = {"thread": "M10", "length": 45, "grade": "8.8"}
    node = joint
    for key in path[:-1]:
        if not isinstance(node.get(key), dict | list):
            node[key] = dict(NEEDED.get(key, {}))
        node = node[key][0] if isinstance(node[key], list) else node[key]
    node[path[-1]] = value
    return joint
