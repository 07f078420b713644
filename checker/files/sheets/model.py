"""What every table format is read into."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

_INVISIBLE = dict.fromkeys([*range(9), *range(0xE, 0x1C), 0x7F, 0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF])


class Row(NamedTuple):
    """Trimmed cells, up to the last that holds anything. `line` is 0 for a header that the format implies.

    `indents` counts the spaces before each cell, if any has some. `merged` lists the columns whose text
    comes from a merged cell that starts in a row above.
    """

    line: int
    cells: tuple[str, ...]
    indents: tuple[int, ...] = ()
    merged: tuple[int, ...] = ()

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, which has a `name`, or a table in text, which may have a `heading`. No row is empty."""

    name: str
    rows: list[Row]
    heading: str = ""
    hidden: bool = False


def make_row(line: int, written: Sequence[str], merged: tuple[int, ...] = ()) -> Row:
    if all(written) and (text := " ".join(written)).isprintable() and "  " not in f" {text} ":
        return Row(line, tuple(written), (), merged)  # nothing to trim, as in most rows
    cells = [" ".join((cell if cell.isprintable() else cell.translate(_INVISIBLE)).split()) for cell in written]
    while cells and not cells[-1]:
        cells.pop()
    indents = tuple(len(raw) - len(raw.lstrip()) if cell else 0 for raw, cell in zip(written, cells, strict=False))
    return Row(line, tuple(cells), indents if any(indents) else (), merged)
