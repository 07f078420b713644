"""One model's results are written as op2, f06 and pch, and each must give the same forces."""

import random
from pathlib import Path

import numpy as np
import pytest

import checker
from benchmarks.op2_files import Op2Writer
from checker.files.nodes import Document, from_python
from checker.files.problems import InputError, has_errors
from checker.files.reading import DocumentReading
from checker.loads.formats import nastran
from checker.loads.formats.nastran import op2
from checker.loads.read import LoadTables
from checker.loads.source import Faults, LoadFile
from checker.packs.compile import load_library
from checker.packs.load import Reference

# By type: a CBUSH's FX FY FZ MX MY MZ; a CBAR's four moments, two shears, axial force and torque; and a CBEAM's
# grid, station, two moments, two shears, axial force and two torques, at each end.
ELEMENTS = {
    102: {101: [[300, 400, 5000, 7, 8, 9]], 102: [[-30, -40, -2000, 7, 8, 9]], 900: [[9e4] * 6]},
    34: {201: [[1, 2, 3, 4, 60, 80, 1000, 5]]},
    2: {301: [[11, 0, 1, 2, 900, 0, 2000, 3, 0], [12, 1, 1, 2, 300, -400, 2600, 3, 0]]},
}
SCALES = {1: 1, 12: 2}
ALONG_X = {"tension": "+x", "shear_x": "+y", "shear_y": "+z"}
OPTIONS = {
    "force_unit": "N",
    "axes": {"tension": "+z", "shear_x": "+x", "shear_y": "+y"},
    "elements": {
        "strut": [101, {"id": 102, "axes": {"tension": "-z", "shear_x": "-x", "shear_y": "-y"}}],
        "tie": [{"id": 201, "axes": ALONG_X}, {"id": 301, "axes": ALONG_X}],
    },
}
# The beam's greatest tension is at end B, and its greatest shear at end A.
FORCES = {"101": (5000, 300, 400), "102": (2000, 30, 40), "201": (1000, 60, 80), "301": (2600, 900, 0)}


def tables(left_out=()):
    for subcase, scale in SCALES.items():
        for type, elements in ELEMENTS.items():
            kept = {id: np.array(rows, float) for id, rows in elements.items() if (subcase, id) not in left_out}
            for rows in kept.values():
                rows[:, 2 if type == 2 else 0 :] *= scale
            if kept:
                yield subcase, type, kept


def as_op2(is_static=True, order="<", **changes):
    writer, records = Op2Writer(order, block=10), []
    for subcase, type, elements in tables(**changes):
        entries = [np.insert(rows, 1, np.zeros((9, 9)), axis=0) if type == 2 else rows for rows in elements.values()]
        values = np.array([rows.ravel() for rows in entries])
        records += writer.results(type, subcase, np.array(list(elements)), values, approach=1 if is_static else 2)
    stresses = writer.results(102, 1, np.array([101]), np.ones((1, 6)), code=5)
    parts = [writer.header(), *writer.table("OES1X", stresses), *writer.table("OEF1X", records), writer.markers(0)]
    return b"".join(parts)


def as_f06(is_static=True, **changes):
    lines = []
    for subcase, type, elements in tables(**changes):
        name = {102: "BUSH", 34: "BAR", 2: "BEAM"}[type]
        for what in ("FORCES", "STRESSES"):
            lines += ["1    STRUT        MSC Nastran   PAGE     1", " ", f"{'0     AS SUBCASE 7':109}SUBCASE {subcase}"]
            lines += [" " if is_static else "      EIGENVALUE =  3.158273E+06"]
            lines += [" " * 30 + " ".join(f"{what} IN {name} ELEMENTS (C{name})"), "       ID.         PLANE 1"]
            for id, rows in elements.items():
                lines += [f"0{id:10}"] if type == 2 else []
                for row in rows:
                    start, values = (f" {row[0]:15.0f}{row[1]:8.3f}", row[2:]) if type == 2 else (f"0{id:20}", row)
                    lines.append(start + "".join(f"{value:15.6E}" if value else "  0.0" for value in values))
    return "\n".join([*lines, "1          * * * END OF JOB * * *", ""]).encode()


def as_pch(is_static=True, **changes):
    lines = []
    for subcase, type, elements in tables(**changes):
        lines += ["$TITLE   = STRUT", "$SUBTITLE=", "$LABEL   =", "$ELEMENT FORCES", "$REAL OUTPUT"]
        lines += [f"$SUBCASE ID = {subcase:11}", f"$ELEMENT TYPE = {type:11}"]
        lines += [] if is_static else ["$EIGENVALUE =  3.1582730E+06  MODE =     1"]
        for id, rows in elements.items():
            fields = [f"{value:18.6E}" for value in rows.ravel()]
            for start in range(0, len(fields), 3):
                lines.append(("-CONT-" if start else f"{id:10}").ljust(18) + "".join(fields[start : start + 3]))
    return "".join(f"{line:72}{number:8}\n" for number, line in enumerate(lines, 1)).encode()


@pytest.fixture(params=[as_op2, as_f06, as_pch])
def results(request):
    return request.param


@pytest.fixture
def solved(check, strut):
    def check_results(data, **options):
        kept = {key: value for key, value in (OPTIONS | options).items() if value is not None}
        return check(data, strut(), strut(id="tie"), options=kept, quantities=True)

    return check_results


def messages(report, level="error"):
    return " ".join(problem.message for problem in report.problems if problem.level == level)


def bolts(report, name="bolt_tension"):
    assert not messages(report)
    return [values for joint in ("strut", "tie") for values in report[joint].quantities[name].value]


def test_forces(solved, results):
    report = solved(results())
    for index, name in enumerate(("bolt_tension", "bolt_shear_x", "bolt_shear_y")):
        assert bolts(report, name) == [[force[index], 2 * force[index]] for force in FORCES.values()]
    assert report.problems == []


def test_big_endian_words_in_small_pieces(solved, monkeypatch):
    monkeypatch.setattr(op2, "PIECE_BYTES", 24)
    monkeypatch.setattr(nastran, "BATCH_ENTRIES", 1)
    assert bolts(solved(as_op2(order=">"))) == bolts(solved(as_f06()))


def test_a_chosen_subcase_may_be_named_and_has_a_unit(solved, results):
    report = solved(results(), subcases=12, case="gust", force_unit="daN")
    assert (bolts(report)[0], report["strut"]["proof-load"].case) == ([100_000], "gust")


@pytest.mark.parametrize("ids", [[102], [101, 102, 201, 301]])
def test_an_element_that_a_subcase_lacks_is_undetermined(solved, results, ids):
    assert solved(results(left_out=[(12, id) for id in ids]))["strut"]["separation"].status == "undetermined"


def test_a_subcase_with_no_forces_at_all_is_named(solved):
    report = solved(as_op2(left_out=[(1, id) for id in (101, 102, 900, 201, 301)]))
    assert "not checked: 1." in messages(report, "warning")


def test_an_element_that_is_always_pushed_draws_a_note(solved):
    report = solved(as_op2(), elements={"strut": "101-102", "tie": OPTIONS["elements"]["tie"]})
    assert 'compression in element 102 ("strut", bolt 2)' in messages(report, "note")


def test_elements_from_a_table(solved, write):
    rows = "Element,Joint,Bolt,tension,shear_x,shear_y\n102,strut,2,-z,-x,-y\n101,strut,1\n"
    report = solved(as_op2(), elements=write("bolts.csv", rows + "201,tie,1,+x,+y,+z\n301,tie,2,+x,+y,+z\n"))
    assert bolts(report) == bolts(solved(as_op2()))
    assert "bolts.csv" in [file for file, _ in report.files[0].inputs]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"force_unit": None}, '"force_unit"'),
        ({"force_unit": "ton"}, "not a definite unit"),
        ({"elements": None}, '"elements"'),
        ({"axes": None}, '"axes"'),
        ({"axes": ALONG_X | {"tension": "x"}}, "needs a sign"),
        ({"axes": ALONG_X | {"shear_x": "-x"}}, "named twice"),
        ({"axes": {"tenson": "+x", "shear_x": "+y", "shear_y": "+z"}}, 'Did you mean "tension"'),
        ({"elements": {"strut": [101, 101]}}, "101 is listed twice"),
        ({"elements": {"strut": [101, 777]}}, "element 777"),
        ({"elements": {"strut": "101 THRU 103"}}, "no bolt 3"),
        ({"elements": {"strut": "1-9999999999"}}, "longer than the limit"),
        ({"elements": {"strut": ["a", 101]}}, "not an element's number"),
        ({"elements": {"stut": [101]}}, 'no joint "stut"'),
        ({"elements": {"strut": [101, 201]}}, "must be +x"),
        ({"subcases": [1, 151]}, "subcase 151"),
        ({"case": "gust"}, "lone subcase"),
        ({"columns": {"tension": "FZ"}}, 'no key "columns"'),
    ],
)
def test_options_that_are_refused(solved, options, words):
    assert words in messages(solved(as_op2(), **options))


def test_modes_are_refused(solved, results):
    assert "not static" in messages(solved(results(is_static=False)))


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (as_op2()[:-60], "cut short"),
        (as_f06()[:-40], "cut short"),
        (as_pch()[:-81], "cut short"),
        (as_pch()[:-15], "cut short"),
        (as_f06().replace(b"\n \n", b"\n *** USER FATAL MESSAGE 9050\n", 1), "FATAL MESSAGE 9050"),
        (as_f06().replace(b"5.000000E+03", b"NaN"), "not a number"),
        (as_pch().replace(b"FORCES ", b"STRAINS"), "no element forces"),
        (as_pch() * 2, "repeats"),
        (b"\x08\0\0\0" + bytes(8) + b"\x08\0\0\0", "64-bit"),
        (b"joint,case,tension\n", "not an op2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_are_refused(solved, data, words):
    assert words in messages(solved(data))


def test_an_op2_that_lacks_only_its_last_mark_draws_a_warning(solved):
    assert "closing mark" in messages(solved(as_op2()[:-12]), "warning")


def mutations(data, chance):
    """Each with whether it keeps all the digits: no reader can know of one that was changed to another."""
    for end in range(len(data) - 12, 0, -61 if data.isascii() else -36):
        yield data[:end], True
    for _ in range(60):
        start = chance.randrange(len(data))
        yield data[:start] + data[start + chance.choice([1, 3, 12, 81]) :], not data.isascii()
        yield data[:start] + bytes([chance.randrange(256)]) + data[start + 1 :], False
    lines = data.splitlines(keepends=True) if data.isascii() else []
    for index in range(len(lines)):
        yield b"".join(lines[:index] + lines[index + 1 :]), True


def test_a_damaged_file_gives_an_error_or_the_right_forces(write, results):
    program = load_library([Reference("base")]).programs["joints"]
    document = Document("a.yaml", from_python(OPTIONS | {"file": write("run", results())}))
    tables = LoadTables(document.root, reading := DocumentReading(document, None, []), program)
    assert not has_errors(reading.problems)
    file = LoadFile(Path("run"), tables.entries[0].options, tables.inputs, None, (), Faults(), [], lambda _: None)
    outcomes = set()
    for data, keeps_digits in mutations(results(), random.Random(17)):
        write("run", data)
        try:
            runs = list(nastran.rows(file)) if nastran.accepts(data) else []
        except InputError:
            outcomes.add("refused")
            continue
        for rows in runs if keeps_digits else ():
            ids, cases = ([words[code] for code in codes] for words, codes in rows.labels.values())
            for id, case, *forces in zip(ids, cases, *rows.numbers.values(), strict=True):
                assert forces == [SCALES[int(case)] * force for force in FORCES[id]]
                outcomes.add("read")
    assert outcomes == {"refused", "read"}


def test_the_example_agrees_with_statics():
    """8 kN along z, then 3 kN along x and 1 kN along y at 60 mm from the flange; the third case combines them."""
    values = checker.check(Path(__file__).parents[2] / "examples/solver/hanger.yaml", quantities=True)[
        "hanger"
    ].quantities
    expected = {
        "total_tension": [8000, 0, 10_800],
        "shear_x": [0, 3000, 4500],
        "shear_y": [0, 1000, 1500],
        "total_moment_x": [0, -60, -90],
        "total_moment_y": [0, 180, 270],
        "total_torsion": [0, 0, 0],
    }
    for name, totals in expected.items():
        assert values[name].value == pytest.approx(totals, abs=0.01)
    assert values["bolt_tension"].value[0] == pytest.approx([2000, 1725, 5287.5])
