"""CSV and its kin."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import Any

from checker.files.problems import quoted, refused
from checker.files.sheets.model import Sheet, make_row

# The comma comes last, since descriptions and decimals hold commas too.
_SEPARATORS = "\t;|,"
_NAMED = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "space": " "}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_SAMPLE_CHARACTERS = 100_000
_SAMPLE_ROWS = 300


def read_delimited(text: str, file: str, separator: str | None = None) -> Sheet:
    declared = _DECLARED.match(text)
    if separator is None:
        # With no separator there is one column, which a tab leaves whole.
        separator = find_separator(text) or "\t"
    separator = _NAMED.get(separator.lower(), separator)
    if len(separator) != 1 or separator in "\"'\r\n":
        raise refused(file, f'{quoted(separator)} cannot be a separator. Write one character, or "tab".')
    lines = io.StringIO(text, newline="").readlines()
    dialect = _dialect(text[:_SAMPLE_CHARACTERS], separator)
    reader = csv.reader(lines, **dialect)
    rows, done, is_guarded = [], 0, '="' in text
    try:
        for cells in reader:
            if reader.line_num > done + 1:  # a stray quote would swallow the rows below it
                list(csv.reader(lines[done : reader.line_num], strict=True, **dialect))
            row = make_row(done + 1, list(map(_unguarded, cells)) if is_guarded else cells)
            if row.cells and not (declared and done == 0):
                rows.append(row)
            done = reader.line_num
    except csv.Error:
        message = 'A quote opens here and is not closed, or a cell is far too long. Write a quote in a cell as "".'
        raise refused(file, message, done + 1) from None
    return Sheet("", rows)


def find_separator(text: str, least_share: float = 0.25) -> str | None:
    """The declared separator, or the one that splits the most rows into the same number of cells."""
    if declared := _DECLARED.match(text):
        return declared[1]
    shares = {separator: _regular_share(text[:_SAMPLE_CHARACTERS], separator) for separator in _SEPARATORS}
    enough = max(least_share, 0.7 * max(shares.values()))
    return next((separator for separator, share in shares.items() if share >= enough), None)


def _regular_share(sample: str, separator: str) -> float:
    reader = csv.reader(io.StringIO(sample, newline=""), **_dialect(sample, separator))
    rows = list(islice(filter(None, reader), _SAMPLE_ROWS))
    # Leading tabs may be indentation, so a row must hold two things to count in full.
    widths = Counter(len(cells) for cells in rows if sum(map(bool, cells)) > 1)
    padded = sum(len(cells) > 1 and not cells[-1] and sum(map(bool, cells)) < 2 for cells in rows)
    regular = max(widths.values(), default=0)
    return (regular + padded + (widths.total() - regular) / 2) / max(len(rows), 1)


def _dialect(sample: str, separator: str) -> dict[str, Any]:
    edge = re.escape(separator)
    single, double = (
        len(re.findall(rf"(?:^|{edge}) ?{mark}[^{mark}\n]*{mark}(?={edge}|\r?$)", sample, re.MULTILINE))
        if mark in sample
        else 0
        for mark in "'\""
    )
    mark = "'" if single > max(double, sample.count("\n") / 2) else '"'
    spaced = separator == " " or re.search(rf"{edge} {mark}[^{mark}\n]+{mark} *(?:{edge}|\r?$)", sample, re.MULTILINE)
    return {"delimiter": separator, "quotechar": mark, "skipinitialspace": bool(spaced)}


def _unguarded(cell: str) -> str:
    """Exports write ="0510" to keep Excel from making a number of it."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell
