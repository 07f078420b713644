"""The quick ways through a large file give what the parser and the model give."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from benchmarks.inputs import make_joints, write_assembly
from checker.assembly.repeats import Repeats
from checker.files import yaml_documents
from checker.files.flat_mappings import FlatMapping
from checker.files.nodes import Mapping, Sequence
from checker.files.problems import InputError

STARTS = ["{}: ", "  {}: ", "- ", "  - ", "  - {}: ", "  ", "# {}: ", "{}: see ", "{}: &a ", "{}: !x ", "  <<: ", "? "]
VALUES = [
    *(
        "{a: 1, b: -2.5 kN}",
        "{a: 3/8-16}",
        "{a: null}",
        "{a: 1, a: 2}",
        "{a: 1,500}",
        "{a: 1, }",
        "{a: - 1}",
        "{a: *a}",
    ),
    *(
        "{b: {a: 1}}",
        "{b: {a: 1}, c: {a: 2}}",
        "{a: x:y}",
        "{a: é}",
        "{a: 1 #}",
        "{a: --- ...}",
        "{a: 1}: b",
        "{a: 1},",
    ),
    *("", "", "", "|", ">", "'open", '"open', "shut'", 'shut"', "[", "]", "*a", "&a", "word", "'`'", "`"),
]
LINES = st.tuples(st.sampled_from(STARTS), st.sampled_from(VALUES), st.sampled_from(["", "", "", " # note", "\r"]))


def described(node):
    if isinstance(node, Mapping):
        content = [(described(node.key(name)), described(value)) for name, value in node.entries.items()]
    else:
        content = list(map(described, node.items)) if isinstance(node, Sequence) else (node.text, node.quoted)
    return isinstance(node, Mapping), content, node.line, node.column


def parsed(text, quickly):
    with pytest.MonkeyPatch.context() as patch:
        if not quickly:
            patch.setattr(yaml_documents, "with_stand_ins", lambda text: (text, []))
        try:
            return described(yaml_documents.parse_yaml(text, "a.yaml", problems := [])), problems
        except InputError as error:
            return error.problems


@settings(max_examples=600, deadline=None, derandomize=True, database=None)
@given(st.lists(LINES, min_size=1, max_size=4))
def test_any_lines_parse_alike(lines):
    text = "top:\n" + "".join(f"{start.format(f'k{n}')}{value}{end}\n" for n, (start, value, end) in enumerate(lines))
    assert parsed(text, True) == parsed(text, False)


@pytest.mark.parametrize(
    "text",
    [
        "a: |\n  - {b: 1}\nc: {d: 2}\n",
        'a: "one\n  - {b: 1}"\nc: {d: 2}\n',
        "a: 'one\n  - {b: 1}'\nc: {d: 2}\n",
        "a: one\n  {b: 1}\nc: {d: 2}\n",
        "a: 1\nb: {c: 1, c: 2}\nd: {e: 1}\nd: {e: 2}\n",
        "a: &x\n  b: {c: 1}\nd:\n  <<: {e: 1}\n  f: *x\n",
        "a:\n" + "".join(f"{' ' * depth}b:\n" for depth in range(1, 49)) + f"{' ' * 49}c: {{d: 1}}\n",
        "a:\n" + "".join(f"{' ' * depth}b:\n" for depth in range(1, 48)) + f"{' ' * 48}c: {{d: 1}}\n",
    ],
)
def test_what_only_looks_like_a_flat_mapping(text):
    assert parsed(text, True) == parsed(text, False)


def test_a_flat_mapping_keeps_its_places():
    root = yaml_documents.parse_yaml("members:\n  - {thickness: 12 mm, material: S355}  # the lid\n", "a.yaml", [])
    (member,) = root.entries["members"].items
    assert type(member) is FlatMapping
    places = [(node.text, node.line, node.column) for node in (member.key("material"), *member.entries.values())]
    assert places == [("material", 2, 24), ("12 mm", 2, 17), ("S355", 2, 34)]


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize(
    ("key", "value"),
    [
        *(("thickness", value) for value in ("0", "-1", "12", "0.001", "900000", "'12'", "null", "12 N", "1e1")),
        *(("tension", value) for value in ("60.000", "60.0000", "-0", "5", "5 kN")),
        *(("temperature", value) for value in ("-500", "-40", "0", "5000")),
        *(("count", value) for value in ("3.5", "0", "5")),
        ("material", "S356"),
    ],
)
def test_a_value_after_sound_ones_draws_the_same_remarks(tmp_path, monkeypatch, units, key, value):
    joints = [make_joints(1)[0] | {"id": name} for name in "abc"]
    for joint in joints:
        joint["loads"][0]["temperature"] = 20
    for joint in joints[1:]:
        for part in (joint["members"][0], joint["loads"][0], joint["pattern"]["circle"]):
            part |= {key: value} if key in part else {}
    path = write_assembly(tmp_path / "joints.yaml", joints)
    path.write_text(path.read_text().replace("metric", units))
    quickly = checker.check(path, keep_going=True).render("json")
    monkeypatch.setattr(Repeats, "recall", lambda *_: None)
    assert checker.check(path, keep_going=True).render("json") == quickly
