"""One written value, read as what its name declares."""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache

from checker.files.display import display_unit, format_quantity
from checker.files.nodes import Node, Scalar
from checker.files.numbers import read_number, read_truth
from checker.files.problems import Problem, Refusal, nearest, quoted, suggestion
from checker.files.reading import NUMBER, TEXT, TRUTH, DocumentReading, Misfit, Schema, text_of
from checker.files.units import Unit
from checker.language.texts import choice_for
from checker.packs.model import Definition

Value = float | bool | str
_MOST_KEPT = 50_000

_THOUSANDS = re.compile(r"(-?[1-9]\d{0,2})\.(\d{3})\s*(?:N|lbf?|N[·*.]?m)?")
_CHANGE_THE_MEANING = {"no", "not", "non", "without", "free", "or", "and", "with", "over", "on", "+", "&", "/"}


@dataclass(eq=False)
class ValueReader(DocumentReading):
    """Reads single values, and collects their faults."""

    _clean: dict[tuple[Definition, str], Value] = field(default_factory=dict)

    def text(self, node: Node, key: str) -> str | None:
        try:
            return text_of(node)
        except Misfit as misfit:
            self.fault(node, f"{key} {misfit}")
            return None

    def value(self, node: Node, key: str, definition: Definition) -> Value | None:
        """None where there is a fault."""
        if type(node) is Scalar and (known := self._clean.get((definition, node.text))) is not None:
            return known
        if (text := self.text(node, key)) is None:
            return None
        if choice := _choice_in_phrase(text, definition):
            self.problems.append(
                Problem(self.document.place(node), f"{key}: {quoted(text)} is read as {choice}.", "note")
            )
            return choice
        try:
            value = _convert(text, definition, self.system)
        except Refusal as refusal:
            self.fault(node, f"{key}: {refusal}")
            return None
        usual = definition.entry.usual if definition.entry else None
        if usual and isinstance(value, float) and value and not usual[0] <= value <= usual[1]:
            shown, least, most = (_show(number, definition, self.system) for number in (value, *usual))
            message = f"{key} is {shown}, where {least} to {most} is usual. Check its unit."
            self.problems.append(Problem(self.document.place(node), message, "warning"))
        elif found := _may_hold_thousands(text, definition):
            message = (
                f"{key} is read as {_show(float(value), definition, self.system)}, with a decimal point."
                f" Write {found[1]}{found[2]} for thousands, or {found[1]}.{found[2]}0 to confirm it."
            )
            self.problems.append(Problem(self.document.place(node), message, "warning"))
        elif isinstance(node, Scalar) and not node.quoted and len(self._clean) < _MOST_KEPT:
            self._clean[definition, node.text] = value
        return value

    def number(self, node: Node, key: str, unit: Unit) -> float | None:
        if (text := self.text(node, key)) is not None:
            try:
                return read_number(text, unit, self.system)
            except Refusal as refusal:
                self.fault(node, f"{key}: {refusal}")
        return None

    def unknown_key(self, node: Node, key: str, owner: str, names: list[str], advice: str = "") -> None:
        self.fault(node, f"{owner} has no key {quoted(key)}.{advice or suggestion(key, names)}")


def _may_hold_thousands(text: str, definition: Definition) -> re.Match[str] | None:
    """Much of Europe writes 60000 as 60.000, which here is a load a thousand times too small."""
    is_force_or_moment = definition.is_load and definition.unit and definition.unit.text in ("N", "N*m")
    return _THOUSANDS.fullmatch(text.strip()) if is_force_or_moment else None


def _choice_in_phrase(text: str, definition: Definition) -> str | None:
    """The choice of the first synonym such as `* anti seize *` that fits, where `*` stands for any words."""
    synonyms = definition.entry.synonyms if definition.entry else ()
    patterns = [(pattern.casefold(), choice) for pattern, choice in synonyms if "*" in pattern]
    if not patterns:
        return None
    exact = [*(definition.type.choices or ()), *(word for word, _ in synonyms if "*" not in word)]
    words = re.findall(r"[^\W_]+|[+&/]", text.casefold())
    if choice_for(text, exact) is not None or _CHANGE_THE_MEANING.intersection(words):
        return None
    for pattern, choice in patterns:
        # A near miss is a slip of the pen, and is refused with its suggestion.
        if fnmatchcase(f" {' '.join(words)} ", pattern) and not (pattern == "*" and nearest(text, exact)):
            return choice
    return None


def _convert(text: str, definition: Definition, system: str | None) -> Value:
    type, entry = definition.type, definition.entry
    if type.kind == "truth":
        return read_truth(text)
    if entry and entry.names_case:
        return text
    if type.kind == "text":
        return text if type.choices is None else definition.choice(text)
    number = read_number(text, unit_for(definition, system), system)
    if type.is_point and number < 0:
        raise Refusal(f"{quoted(text)} is below absolute zero.")
    if entry and (why := entry.objection(number, lambda bound: _show(bound, definition, system))):
        raise Refusal(f"it is {quoted(text)}, but {why}.")
    return number


@lru_cache(maxsize=4096)
def unit_for(definition: Definition, system: str | None) -> Unit:
    return display_unit(definition.type.dimension, definition.type.is_point, system or "metric", definition.unit)


def _show(number: float, definition: Definition, system: str | None) -> str:
    unit = unit_for(definition, system)
    return format_quantity(unit.from_base(number), unit.text)


def value_schema(definition: Definition, by_bolt: bool = False) -> Schema:
    """How an editor may see the value written. `by_bolt` allows a list, with an entry for each bolt."""
    type = definition.type
    if type.choices:
        schema = _choices_schema(type.choices)
        if definition.entry and definition.entry.synonyms:
            schema["anyOf"].append(_synonyms_schema([word for word, _ in definition.entry.synonyms]))
    elif type.kind == "text" or (definition.entry and definition.entry.names_case):
        schema = TEXT
    else:
        schema = TRUTH if type.kind == "truth" else NUMBER
    if by_bolt:
        schema = {"anyOf": [schema, {"type": "array", "items": schema}]}
    unit = f" [{definition.unit.text}]" if definition.unit and definition.unit.text else ""
    description = (definition.description + unit).strip()
    return {"description": description, **schema} if description else schema


def _choices_schema(choices: tuple[str, ...]) -> Schema:
    """The words for an editor to offer, and a pattern for the other spellings that the reader takes."""
    numbers = [float(word) if "." in word else int(word) for word in choices if re.fullmatch(r"\d+(\.\d+)?", word)]
    truths = [word == "true" for word in choices if word in ("true", "false")]
    spellings = "|".join("".join(map(_any_case, word)) for word in choices)
    return {"anyOf": [{"enum": [*choices, *numbers, *truths]}, {"type": "string", "pattern": f"^({spellings})$"}]}


def _synonyms_schema(words: list[str]) -> Schema:
    """Of a pattern, only the words before and between its wildcards are asked for."""
    parts = (re.split(r"[*?]|\[[^]]*\]", word) for word in words)
    spellings = (".*".join("".join(map(_any_case, part.strip())) for part in own) for own in parts)
    return {"type": ["string", "number"], "pattern": f"^({'|'.join(spellings)})$"}


def _any_case(char: str) -> str:
    if char in " _-":
        return "[ _-]+"
    if char.isascii() and char.isalpha():
        return f"[{char.upper()}{char.lower()}]"
    return "\\" + char if char in "\\^$.|?*+()[]{}" else char
