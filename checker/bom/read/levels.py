"""The depth of each row of an indented BOM: from a level column, from numbers such as 1.2.3, or from indentation."""

import re

from checker.bom.read.columns import Columns
from checker.bom.read.table import BomTable
from checker.files.problems import quoted
from checker.files.sheets import Row

_OUTLINE = re.compile(r"\d+(?:[.,]\d+)*")
_LEVEL = re.compile(r"[.\s_*+-]*(?:L|level ?)?(\d{1,2})(?:[.,]0+)?", re.IGNORECASE)
_LEAST_INDENT = 2


def find_depths(table: BomTable, columns: Columns) -> tuple[list[int | None], str]:
    """A depth for each row, None where it has none, and what shows them. Nothing for a flat table."""
    rows, levels = table.rows, columns.having("level")
    readings = []
    if len(levels) > 1:
        marks = [next((depth for depth, c in enumerate(levels) if row.cell(c)), None) for row in rows]
        readings.append((marks, "the level columns"))
    for column in levels + columns.having("position"):
        name = f"column {quoted(table.names[column])}"
        readings.append((_outline_depths(rows, column), name))
        if column in levels:
            readings.append(([_level(row.cell(column)) for row in rows], name))
    for column in (columns.description[0], *columns.having("position", "number")):
        readings.append((_indent_depths(rows, column), "indentation"))
    return next(((depths, source) for depths, source in readings if len(set(depths) - {None}) > 1), ([], ""))


def unread_level_column(table: BomTable, columns: Columns) -> str | None:
    """The name of a level column whose cells differ but are not levels."""
    for column in columns.having("level"):
        cells = {row.cell(column) for row in table.rows} - {""}
        if len(cells) > 1 and not any(_LEVEL.fullmatch(cell) or _OUTLINE.fullmatch(cell) for cell in cells):
            return table.names[column]
    return None


def _level(text: str) -> int | None:
    return int(match[1]) if (match := _LEVEL.fullmatch(text)) else None


def _outline_depths(rows: list[Row], column: int) -> list[int | None]:
    """The depth counts only the ancestors that are listed, so 2.1 with no 2 is not put under 1."""
    depths: list[int | None] = []
    ancestors: list[list[str]] = []
    for row in rows:
        text = row.cell(column).rstrip(".")
        if not _OUTLINE.fullmatch(text):
            depths.append(None)
            continue
        # 1.0 heads 1.1, and a spreadsheet turns the 1.10 above 1.10.1 into 1.1.
        path = re.split(r"[.,]", re.sub(r"(?:[.,]0)+$", "", text))
        while ancestors and not _is_under(path, ancestors[-1]):
            ancestors.pop()
        depths.append(len(ancestors))
        ancestors.append(path)
    return depths


def _is_under(path: list[str], parent: list[str]) -> bool:
    start = path[: len(parent)]
    rounded = len(parent) == 2 and start[0] == parent[0] and start[-1].rstrip("0") == parent[1]
    return len(path) > len(parent) and (start == parent or rounded)


def _indent_depths(rows: list[Row], column: int) -> list[int | None]:
    """One stray space means nothing, and nor do spaces that line numbers up on the right."""
    if not any(row.indents for row in rows):
        return []
    indents = [(row.indents[column] if row.indents else 0) if row.cell(column) else None for row in rows]
    steps = {indent for indent in indents if indent is not None}
    ends = {indent + len(row.cell(column)) for indent, row in zip(indents, rows, strict=True) if indent is not None}
    if len(ends) < 2:
        return []
    least = min(steps)
    return [None if indent is None else (indent - least) // _LEAST_INDENT for indent in indents]
