"""One BOM, saved in every way, gives the same items."""

import csv
import hashlib
import json

import openpyxl
import pytest
import xlwt
import yaml
from odf import opendocument, table, text

import checker
from checker.bom.model import Choices
from checker.bom.read.reader import read_bom
from checker.files.problems import InputError

HEADER = ["Group", "Part no.", "Description", "Qty"]
ROWS = [
    ["Frame", "0510", "Socket head screw M2.5x10", 8],
    ["Frame", "0511", "Hex nut M6; zinc, bright", 12],
    ["Lid", "0720", "Gehäuse 40×40", 1],
    ["Lid", "0721", "Sealing cord", 2.5],
]
TITLED = [["Gearbox, issue C"], [], ["Drawn", "2024-03-01"], [], HEADER, ROWS[0], ROWS[1], [], *ROWS[2:], []]


def write_csv(path, rows, separator=",", encoding="utf-8"):
    with path.open("w", newline="", encoding=encoding) as file:
        csv.writer(file, delimiter=separator).writerows(rows)


def write_xlsx(path, *sheets, merge=(), hide=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        sheet.sheet_state = "hidden" if number in hide else "visible"
        for row in rows:
            sheet.append(row)
        for cells in merge:
            sheet.merge_cells(cells)
    book.save(path)


def write_xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Parts")
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(line, column, value)
    book.save(path)


def write_ods(path, rows, repeats=1):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Parts")
    for row in rows:
        sheet.addElement(line := table.TableRow(numberrowsrepeated=repeats))
        for value in row or [""]:
            kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
            line.addElement(cell := table.TableCell(numbercolumnsrepeated=min(repeats, 200), **kind))
            cell.addElement(text.P(text=str(value)))
    book.spreadsheet.addElement(sheet)
    book.save(path)


def write_lines(path, rows, line):
    path.write_text("".join(line(list(map(str, row))) + "\n" for row in rows), encoding="utf-8")


WRITERS = {
    "csv": write_csv,
    "xlsx": write_xlsx,
    "xls": write_xls,
    "ods": write_ods,
    "md": lambda path, rows: write_lines(path, rows, lambda row: f"| {' | '.join(row or [''])} |"),
    "txt": lambda path, rows: write_lines(path, rows, lambda row: "".join(cell.ljust(30) for cell in row)),
}


def read(path, **choices):
    items = read_bom(path, Choices(**choices)).items
    return [[item.section, item.part_number, item.description, item.quantity] for item in items]


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize(("rows", "lines"), [([HEADER, *ROWS], [2, 3, 4, 5]), (TITLED, [6, 7, 9, 10])])
def test_every_format(tmp_path, suffix, rows, lines):
    WRITERS[suffix](path := tmp_path / f"bom.{suffix}", rows)
    assert read(path) == ROWS
    bom = read_bom(path)
    assert [item.place.line for item in bom.items] == lines
    assert bom.digest == hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.mark.parametrize(("suffix", "dump"), [("json", json.dumps), ("yaml", yaml.safe_dump)])
def test_records(tmp_path, suffix, dump):
    path = tmp_path / f"bom.{suffix}"
    path.write_text(dump({"name": "Gearbox", "parts": [dict(zip(HEADER, row, strict=True)) for row in ROWS]}), "utf-8")
    assert read(path) == ROWS


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "cp850"])
def test_decimal_commas_in_every_separator_and_encoding(tmp_path, separator, encoding):
    rows = [[str(cell).replace("2.5", "2,5") for cell in row] for row in TITLED]
    write_csv(path := tmp_path / "bom.csv", rows, separator, encoding)
    items = read_bom(path, Choices(encoding="cp850" if encoding == "cp850" else None)).items
    assert [item.quantity for item in items] == [8, 12, 1, 2.5]
    assert (items[0].part.diameter_mm, items[2].description) == (2.5, "Gehäuse 40×40")


def test_merged_cells(tmp_path):
    write_xlsx(path := tmp_path / "bom.xlsx", TITLED, merge=["A1:D1", "A6:A7", "A9:A10"])
    assert read(path) == ROWS


def test_a_part_merged_over_two_suppliers_counts_once(tmp_path):
    rows = [["Name", "Qty", "Supplier"], ["Hex nut M6", 4, "North"], [None, None, "South"]]
    write_xlsx(path := tmp_path / "bom.xlsx", rows, merge=["A2:A3", "B2:B3"])
    assert read(path) == [["", "", "Hex nut M6", 4]]


def test_repeated_hidden_and_unrelated_sheets_are_not_counted(tmp_path):
    log = [["Issue", "Change"], ["A", "First release"], ["B", "Longer lid"]]
    hidden = [HEADER, ["Old", "1", "Hex nut M8", 1]]
    write_xlsx(path := tmp_path / "bom.xlsx", log, [HEADER, *ROWS], [HEADER, *ROWS], hidden, hide=[4])
    assert read(path) == ROWS
    assert [note.place.sheet for note in read_bom(path).notes if "repeats 4 parts" in note.message] == ["S3"]
    assert read(path, sheet="s4") == [["Old", "1", "Hex nut M8", 1]]


def test_sheets_for_assemblies_add_up_and_their_summary_does_not(tmp_path):
    summary = [HEADER, *([*row[:3], row[3] * (2 if row is ROWS[1] else 1)] for row in ROWS)]
    write_xlsx(path := tmp_path / "bom.xlsx", summary, [HEADER, *ROWS[:2]], [HEADER, *ROWS[1:]])
    assert read(path) == ROWS[:2] + ROWS[1:]


def test_an_ods_that_repeats_its_rows_absurdly_is_refused(tmp_path):
    write_ods(path := tmp_path / "bom.ods", [["a"]], repeats=1_000_000)
    with pytest.raises(InputError, match="The workbook"):
        read(path)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_joint_schedule_reads_as_its_csv_does(tmp_path, suffix):
    rows = [
        ["id", "fastener", "thickness 1 [mm]", "thickness 2 [mm]", "material 1", "material 2", "case", "tension [kN]"],
        ["lug", "ISO 4014 M10x45 8.8", 16, 15.5, "S355", "S355", "lift", 4.5],
        ["lug", "", "", "", "", "", "snag", 60],
    ]
    results = []
    for kind in ("csv", suffix):
        WRITERS[kind](path := tmp_path / f"joints.{kind}", rows)
        results.append([(one.rule, one.status, one.value, one.case) for one in checker.check(path).results])
    assert results[0] == results[1]
    assert ("separation", "violated", "snag") in [(rule, status, case) for rule, status, _, case in results[1]]
