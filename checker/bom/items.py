"""The rows of a bill of materials, as subjects for the engine."""

import re
from functools import lru_cache
from typing import Any

from checker.assembly.values import ValueReader
from checker.bom.identity import fastener_name, is_fully_named, is_part_number, wording
from checker.bom.model import Bom, Item
from checker.bom.read.headers import folded
from checker.catalog.callouts import Part
from checker.engine.records import Record
from checker.files.nodes import Document, Scalar
from checker.files.problems import Place, Problem, quoted
from checker.files.sheets.cells import split_heading, with_decimal_point, with_unit
from checker.packs.model import Definition, Program

ITEMS, TOTALS = "bom_items", "bom_totals"
_REPORTED = ("kind", "system", "diameter_mm", "pitch_mm", "length_mm", "grade", "head")
# The inputs that the reader supplies from a part, each with its trait.
_TRAITS = {
    "thread_size": "size",
    "thread_system": "system",
    "diameter": "diameter_mm",
    "pitch": "pitch_mm",
    "length": "length_mm",
    "shoulder_diameter": "shoulder_mm",
    "stated_series": "series",
    "is_named_by_number": "by_number",
}
_TRAITS |= {name: name for name in ("kind", "grade", "head", "finish", "material", "nut_kind", "style", "standard")}
_TRAITS |= {name: name for name in ("standard_kind", "standard_fits", "head_fits", "pitch_stated", "machine_thread")}
_TRAITS |= {name: name for name in ("left_hand", "fully_threaded")}
_NO_VALUE = re.compile(r"[-–—?/.]*|n/?a|tb[dc]", re.IGNORECASE)
# A link, or a catalog number of McMaster-Carr's form.
_SUPPLIED = re.compile(r"https?://|\d(?<!\w\d)\d{3,4}[A-Z]\d{2,4}(?!\d)(?<!X\d\d)(?<!X\d\d\d)")
_METRIC_SIZE = re.compile(r"[MМ](?<!\w.)(\d\d?(?:\.\d)?)(?!\d)")
_LINKS = re.compile(r"\b(?:links?|url|liens?|enlaces?)\b|ссылка|链接|連結|リンク|링크")


def item_records(bom: Bom, program: Program, problems: list[Problem]) -> list[Record]:
    """Faults in the columns that packs declare go to `problems`."""
    documents = _documents(bom)
    readers = {sheet: ValueReader(document, None, problems) for sheet, document in documents.items()}
    columns = DeclaredColumns(program)
    seen: dict[str, int] = {}
    of_parts: dict[Part, tuple[dict[str, Any], dict[str, Any]]] = {}
    records = []
    on_other_parts = _threads_of_other_parts(bom)
    for item in bom.items:
        description, part, (_, line, _, sheet) = item.description, item.part, item.place
        seen[description] = repeat = seen.get(description, 0) + 1
        if (shared := of_parts.get(part)) is None:
            traits = {name: getattr(part, name) for name in _REPORTED}
            shared = of_parts[part] = _part_inputs(part, on_other_parts), traits
        part_inputs, reported = shared
        values = _inputs(item)
        values |= part_inputs
        if columns.keys:
            values |= columns.read(item, readers[sheet])
        name = description if repeat == 1 else f"{description} ({repeat})"
        node, system = Scalar("", line), part.system or "metric"
        records.append(Record(name, ITEMS, documents[sheet], node, system, values, details=_details(item, reported)))
    return records


def total_records(bom: Bom) -> list[Record]:
    """A total is no part of the list, so it is a subject only where the rows do not bear it out."""
    documents = _documents(bom)
    return [
        Record(
            *(total.label, TOTALS, documents[total.place.sheet], Scalar("", total.place.line)),
            values={"stated_total": total.stated, "sum_of_rows": total.computed},
            details={"description": total.label},
        )
        for total in bom.totals
        if total.stated != total.computed
    ]


class DeclaredColumns:
    """The inputs that packs add. Each is read from the column whose header has the same words as its key."""

    def __init__(self, program: Program) -> None:
        inputs = (item for item in program.definitions.values() if item.role == "input")
        self.keys = {item: folded(item.written_as) for item in inputs if item.entry and not item.entry.supplied}

    def read(self, item: Item, values: ValueReader) -> dict[str, Any]:
        cells = {name: (text, unit) for header, text in item.cells.items() for name, unit in _names(header)}
        found = {}
        for definition, key in self.keys.items():
            text, unit = cells.get(key, ("", ""))
            if not _NO_VALUE.fullmatch(text):
                found[definition.name] = self._value(text, unit, definition, item.place, values)
            elif definition.entry and definition.entry.required and item.part.kind != "other":
                values.problems.append(Problem(item.place, f"This row needs {quoted(definition.written_as)}."))
        return found

    def _value(self, text: str, unit: str, definition: Definition, place: Place, values: ValueReader) -> Any:
        if definition.type.kind == "number":
            text = with_unit(with_decimal_point(text), unit if definition.unit else "")
        return values.value(Scalar(text, place.line, quoted=True), definition.written_as, definition)


@lru_cache(maxsize=1024)
def _names(header: str) -> tuple[tuple[str, str], ...]:
    name, unit = split_heading(header)
    return (folded(header), unit), (folded(name), unit)


def _documents(bom: Bom) -> dict[str, Document]:
    sheets = {item.place.sheet for item in bom.items} | {total.place.sheet for total in bom.totals}
    return {sheet: Document(bom.file, Scalar(""), bom.digest, sheet) for sheet in sheets}


def _inputs(item: Item) -> dict[str, Any]:
    return {
        "description": item.description,
        "quantity": item.quantity,
        "section": item.section or None,
        "stated_total": item.stated_total,
        "computed_total": item.computed_total,
        "has_supplier_reference": item.part.kind != "other" and _has_supplier_reference(item),
        "is_count_in_doubt": item.is_count_in_doubt,
        "is_understood": not item.unread,
        "part_name": item.description,
        "wording": wording(item.description),
        "part_number": item.part_number if is_part_number(item.part_number) else None,
    }


def _has_supplier_reference(item: Item) -> bool:
    if _SUPPLIED.search("\n".join(item.written)):
        return True
    # Markdown and spreadsheets show a link's text in place of its address.
    links = _columns_of_links(tuple(item.headers))
    return bool(links) and any(not _NO_VALUE.fullmatch(item.cells.get(header, "")) for header in links)


@lru_cache(maxsize=1024)
def _columns_of_links(headers: tuple[str, ...]) -> list[str]:
    return [header for header in headers if _LINKS.search(folded(header))]


def _threads_of_other_parts(bom: Bom) -> set[str]:
    """The metric sizes in rows such as "Levelling foot M10", on which a nut may go."""
    others = (item.description for item in bom.items if item.part.kind == "other")
    return {f"M{size}" for size in _METRIC_SIZE.findall("\n".join(others))}


def _part_inputs(part: Part, on_other_parts: set[str]) -> dict[str, Any]:
    inputs = {name: getattr(part, trait) for name, trait in _TRAITS.items()}
    inputs |= {"fully_named": is_fully_named(part), "part_name": fastener_name(part)}
    inputs["fits_other_part"] = part.size in on_other_parts
    return {name: value for name, value in inputs.items() if value is not None}


def _details(item: Item, part: dict[str, Any]) -> dict[str, Any]:
    quantity = item.quantity
    return {
        "description": item.description,
        "quantity": int(quantity) if quantity is not None and quantity.is_integer() else quantity,
        "part_number": item.part_number or None,
        "reading": "not understood" if item.unread else "no fastener" if item.part.kind == "other" else "checked",
        "part": part,
    }
