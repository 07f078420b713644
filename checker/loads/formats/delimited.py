"""CSV and TSV, a block of lines at a time. Arrow reads a block that is regular; any other is read cell by cell."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from checker.files.problems import quoted
from checker.files.sheets.delimited import find_separator
from checker.files.sheets.stated_units import Titles, as_title
from checker.loads.formats.text import text_blocks
from checker.loads.headings import SAMPLE_ROWS, SEARCHED_ROWS, find_headings, names_in, read_headings, wanted_names
from checker.loads.layout import Layout
from checker.loads.options import TableOptions
from checker.loads.rows import Rows, from_arrow, read_cells
from checker.loads.source import LoadFile

# Below this, importing Arrow would take longer than it saves.
FEW_BYTES = 2**16

_SURE_DECIMAL_COMMA = re.compile(r"(?![-+]?[1-9]\d{0,2},\d{3}$)[-+]?\d+,\d+([eE][-+]?\d+)?")
_DECIMAL_MARKS = {"point": ".", "comma": ","}

Options = TableOptions


def accepts(start: bytes) -> bool:
    """Whatever no other format takes. Only its headings can tell a listing from it."""
    return True


def rows(file: LoadFile[TableOptions]) -> Iterator[Rows]:
    table, line = None, 1
    for block in text_blocks(file):
        size = len(block)
        if table is None:
            start = [text.decode() for text in block.split(b"\n", SAMPLE_ROWS)[:SAMPLE_ROWS]]
            known, separator, index = _find_table(file, start)
            if known < 2:
                from checker.loads.formats import listing

                if listing.has_table(file):
                    yield from listing.rows(file)
                    return
            table = _recognise(file, start, separator, index)
            block, line = b"".join(block.split(b"\n", index + 1)[index + 1 :]), line + index + 1
        ends = int(np.count_nonzero(np.frombuffer(block, np.uint8) == ord("\n")))
        if block and not block.isspace():
            lines = range(line, line + ends + (not block.endswith(b"\n")))
            yield from table.read(block, lines)
            if not block.endswith(b"\n"):
                table.question_ending(block, lines[-1])
        line += ends
        file.tick(size)
    if table is None:
        raise file.refused("The load table is empty.")


@dataclass
class _Table:
    """`cells` counts those of the headings' line, the empty ones at its end included."""

    layout: Layout
    cells: int
    separator: str
    decimal: str

    def read(self, block: bytes, lines: range) -> Iterator[Rows]:
        """Halving a block keeps one odd row, such as that of the units, from slowing all the others."""
        if len(block) > FEW_BYTES and (read := self._read_quickly(block, lines)):
            yield read
        elif len(block) > 2 * FEW_BYTES and 0 < (middle := block.find(b"\n", len(block) // 2) + 1) < len(block):
            count = block.count(b"\n", 0, middle)
            yield from self.read(block[:middle], lines[:count])
            yield from self.read(block[middle:], lines[count:])
        else:
            yield read_cells(self._rows(block, lines), self.layout, self.decimal)

    def _read_quickly(self, block: bytes, lines: Sequence[int]) -> Rows | None:
        import pyarrow as pa
        from pyarrow import csv as arrow_csv

        if self.separator == self.decimal or (b'"' in block and f'{self.separator} "'.encode() in block):
            return None
        types = {str(position): pa.dictionary(pa.int32(), pa.string()) for position in self.layout.text_positions}
        types |= {str(column.position): pa.float64() for column in self.layout.numbers.values()}
        types |= {str(position): pa.null() for position in range(self.layout.width, self.cells)}
        try:
            table = arrow_csv.read_csv(
                pa.BufferReader(block),
                arrow_csv.ReadOptions(column_names=list(map(str, range(self.cells)))),
                arrow_csv.ParseOptions(delimiter=self.separator),
                arrow_csv.ConvertOptions(
                    column_types=types, include_columns=list(types), null_values=[""], decimal_point=self.decimal
                ),
            )
        except pa.ArrowInvalid:
            return None
        if table.num_rows != len(lines):
            lines = [line for line, text in zip(lines, block.split(b"\n"), strict=False) if text]
        return from_arrow(table, self.layout, lines) if 0 < table.num_rows == len(lines) else None

    def _rows(self, block: bytes, lines: Sequence[int]) -> Iterator[tuple[int, list[str]]]:
        file = self.layout.file
        for line, text in zip(lines, block.decode().split("\n"), strict=False):
            cells = _split(text, self.separator)
            if cells is None:
                file.faults.add(file.place(line), "A quote in this row is not closed.")
            elif _is_comment(cells, self.cells):
                self.layout.heed(line, as_title(cells))
            elif any(map(str.strip, cells)):
                yield line, cells

    def question_ending(self, block: bytes, line: int) -> None:
        """A file that stops inside its last number still parses, with a number that is too small."""
        layout, file = self.layout, self.layout.file
        ending = [
            _split(text.decode(), self.separator) or [] for text in block.rsplit(b"\n", SAMPLE_ROWS)[-SAMPLE_ROWS:]
        ]
        used = {*layout.text_positions, *(column.position for column in layout.numbers.values())}
        if len(ending[-1]) != layout.width or layout.width - 1 not in used:
            return
        *others, last = (row[-1].strip() for row in ending if len(row) == len(ending[-1]))
        forms = {len(cell.partition(self.decimal)[2]) for cell in others}
        message = (
            f"The file ends at {quoted(last)} with no line break, so it may be cut short. If it is whole, add one."
        )
        if len(others) > 2 and len(forms) == 1 and len(last.partition(self.decimal)[2]) < forms.pop():
            file.faults.add(file.place(line), message)
        else:
            file.note(file.place(line), message, "warning")


def _find_table(file: LoadFile[TableOptions], lines: list[str]) -> tuple[int, str, int]:
    """How many known headings the likeliest line has, its separator and its index. Titles have no say in either."""
    found, wanted = [(0, ",", 0)], wanted_names(file)
    for index, line in enumerate(lines[:SEARCHED_ROWS]):
        if (len(found) == 1 or names_in(line, wanted) > max(found)[0]) and (
            separator := find_separator("\n".join(lines[index : index + 10]))
        ):
            cells = _split(line, separator) or []
            found.append((find_headings(file, [cells])[0], separator, index))
    return max(found[1:] or found, key=lambda candidate: candidate[0])


def _recognise(file: LoadFile[TableOptions], lines: list[str], separator: str, index: int) -> _Table:
    split = [_split(line, separator) or [line] for line in lines]
    headings, *below = split[index:]
    sample = [cells for cells in below if not _is_comment(cells, len(headings))]
    remarks = takewhile(lambda cells: _is_comment(cells, len(headings)) or not any(cells), below)
    titles = Titles(map(as_title, [*split[:index], *remarks]))
    layout = read_headings(file, [headings, *sample], titles, file.place(index + 1))
    positions = [column.position for column in layout.numbers.values()]
    whole = [row for row in sample if len(row) == len(headings) and list(map(str.strip, row)) not in layout.head]
    numbers = [row[position].strip() for row in whole for position in positions]
    has_comma = any(map(_SURE_DECIMAL_COMMA.fullmatch, numbers)) and not any("." in number for number in numbers)
    decimal = _DECIMAL_MARKS.get(file.options.decimal) or ("," if has_comma else ".")
    return _Table(layout, len(headings), separator, decimal)


def _is_comment(cells: list[str], width: int) -> bool:
    """A joint may be called `#3`, but its row fills the columns."""
    return bool(cells) and cells[0].startswith("#") and (len(cells) != width or not any(cells[2:] or cells[1:]))


def _split(line: str, separator: str) -> list[str] | None:
    if '"' not in line:
        return line.split(separator)
    try:  # a quote that stays open swallows the second line
        cells, _ = csv.reader([line, ""], delimiter=separator, skipinitialspace=True)
    except (csv.Error, ValueError):
        return None
    return cells
