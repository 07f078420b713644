"""One table of a sheet."""

from dataclasses import dataclass, field
from functools import cached_property

from checker.bom.read.headers import column_letter
from checker.files.problems import Place
from checker.files.sheets import Row, Sheet


@dataclass(frozen=True)
class BomTable:
    file: str
    sheet: Sheet
    header: Row | None
    rows: list[Row]
    above: list[Row] = field(default_factory=list)
    is_grid: bool = False

    @cached_property
    def names(self) -> list[str]:
        """A different name for each column: its header, its letter, or both."""
        header = self.header or Row(0, ())
        names: dict[str, None] = {}
        for column in range(max(len(row.cells) for row in (header, *self.rows))):
            name, letter = header.cell(column), column_letter(column)
            names[f"{name or letter} ({letter})" if (name or letter) in names else name or letter] = None
        return list(names)

    def place(self, row: Row | None = None) -> Place:
        row = row or (self.header if self.header and self.header.line else self.rows[0])
        return Place(self.file, row.line, 0, self.sheet.name)
