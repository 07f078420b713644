"""Materials of clamped parts, by name."""

import re
from collections.abc import Collection, Iterator
from functools import cache, lru_cache

from checker.catalog.conditions import split_condition, stand_in
from checker.catalog.spelling import fold, squeeze
from checker.catalog.tables import rows
from checker.files.problems import quoted
from checker.files.slips import slips_of

_Row = dict[str, str]

_RESPELT = {
    r"hot[ -]?rolled": "hr",
    r"cold[ -]?(?:drawn|rolled|finished)": "cd",
    r"quenched (?:and|&) tempered|q ?& ?t\b": "qt",
    r"\bgray\b": "grey",
    r"\baluminum\b": "aluminium",
    r"\bnormalized\b": "normalised",
    r"\b(?:injection[ -])?mou?lded\b": "moulded",
    r"\b(?:3d[ -]?printed|fdm|fff)\b": "printed",
    r"^(hr|cd|printed|moulded) (.+)": r"\2 \1",
    # As rolled or normalised, a structural steel keeps the strengths of its grade. So does a sheet under its coating.
    r"(s[23][357]5 ?[jk][r02]) ?\+ ?(?:ar|n)$": r"\1",
    r"(dx51d|gd|dc0\d) ?\+ ?(?:z|ze|zf|za|zm|az) ?[\d/]*(?:[ -]?[a-z]){0,3}$": r"\1",
    r"^(grade \d+) (titanium|ti)$": r"\2 \1",
    r"\+ ?(?=qt|n$)": " ",
    # The number of a standard that holds many alloys, the body that issued it, and the words around a grade.
    r"\b(?:en ?(?:10\d{3}|156\d|1706|485|573|755)(?:-\d)?|jis ?[gh] ?\d{4})\b": "",
    r"\b(?:aisi|sae|astm|asme|uns|jis|din|csa|w\.?-?nr\.?|aa|en[ -]?aw|aw)(?![a-z])": "",
    r"\ben(?![a-z]| ?\d\d?[a-z]?$)": "",
    r"\bsa[ -]?(?=\d)": "a",
    r"\b(?:a[ -]?(?:182|240|276|312|479)|b[ -]?(?:209|211|221))m?\b": "",
    r"(?<![a-z])(?:grade|gr\.?|type|condition)(?![a-z])": " ",
    r"\b(?:sus|tp|f) ?(?=3[0-4]\d(?!\d))|\bsus": "",
    # The UNS and JIS numbers that hold an alloy's own.
    r"\bg(\d{4})0\b": r"\1",
    r"\ba9(\d{4})\b": r"\1",
    r"\ba([2-7]\d{3}|1050|1100)(?:p|s|be|bd)?\b": r"\1",
    r"(?<=\d)(?=t\d+$|h\d\d+$)": "-",
}
# A word that only repeats the family may stand beside a name, as in "Al 6061-T6".
_FAMILY_WORDS = {
    "stainless": r"(?:duplex )?stainless(?: steel)?|ss|inox",
    "steel": r"(?:carbon |mild |alloy |cast |structural |tool )?steel",
    "aluminium": r"(?:cast )?(?:aluminium|alu|al)(?: alloy)?",
    "cast-iron": r"(?:grey |ductile )?(?:cast )?iron",
    "bronze": r"(?:aluminium |phosphor |bearing |tin )?bronze",
    "titanium": r"titanium",
    "plastic": r"plastics?|polymer|laminate",
    "wood": r"wood|timber",
} | {family: family for family in ("copper", "brass", "magnesium", "zinc", "nickel", "rubber")}
# Words that add nothing to what the rest of the name says.
_FORMS = r"(?<![a-z])(?:plate|sheet|bar|washer|printed|moulded|sls|mjf)$"
_MOST_OFFERS = 6


def material_names() -> list[str]:
    return [row["name"] for row in rows("materials")]


def find_family(text: str) -> str | None:
    """The family that a word names, such as "Aluminum" or "cast iron"."""
    if any(row["family"] == text for row in rows("materials")):
        return text
    spelt = _respell(text[:200]).replace("_", " ").replace("-", " ")
    return next((family for family, words in _FAMILY_WORDS.items() if re.fullmatch(words, spelt)), None)


def family_as_compared(text: str) -> str:
    return find_family(text) or text.casefold()


def find_material(text: str) -> dict[str, str] | None:
    """What the catalog knows of a material, as text with units."""
    row = _find_row(text[:200])
    if row is None:
        return None
    cells = {}
    for header, cell in row.items():
        name, _, unit = header.removesuffix("]").partition(" [")
        if cell and name != "source":
            cells[name] = cell if unit in ("", "number") else f"{cell} {unit}"
    return cells


def weakest_meant_by(text: str) -> str | None:
    """The listed material that stands for a name which leaves the condition open, or gives one that is not listed."""
    return _without_condition(text) or _in_another_condition(text)


def _in_another_condition(text: str) -> str | None:
    spelt = re.sub(_FORMS, "", _respell(text[:200])).strip()
    for family, bare in [("", spelt), *_without_family(spelt)]:
        alloy, condition = split_condition(bare.strip())
        found = [row for row in _by_stem().get(squeeze(alloy), []) if family in ("", row["family"])]
        if not found and (annealed := _by_key().get(squeeze(f"{alloy} annealed"))):  # too short for a stem, as D2 is
            found = [annealed] if family in ("", annealed["family"]) else []
        if condition and (name := stand_in(condition, found, _by_key().get(squeeze(alloy)))):
            return name
    return None


def _without_condition(text: str) -> str | None:
    """For a steel's trade name, or its alloy alone. An alloy that is listed only hardened has none."""
    spelt = _respell(text[:200])
    for row in rows("material_guesses"):
        if squeeze(re.sub(_FORMS, "", spelt)) in (squeeze(_respell(alias)) for alias in row["aliases"].split(";")):
            return row["name"]
    family, bare = next(_without_family(spelt), ("steel" if re.match("aisi|sae", fold(text)) else "", spelt))
    found = [row for row in _by_stem().get(squeeze(bare), []) if family in ("", row["family"])]
    if any(row["family"] not in ("steel", "stainless") for row in found):
        return None
    soft = [row for row in found if re.search(r" (?:HR|CD|annealed|normalised|H1150)$", row["name"])]
    return min(soft, key=lambda row: float(row["yield_strength [MPa]"]))["name"] if soft else None


def material_advice(text: str, own_names: Collection[str] = ()) -> str:
    """A sentence, with a leading space, for a name that was not found. It never leads to another alloy."""
    spelt = _respell(text[:200])
    family, bare = next(_without_family(spelt), ("", spelt))
    for stem in reversed([*_stems(bare), squeeze(bare)]):
        if found := [row for row in _by_stem().get(stem, []) if family in ("", row["family"])]:
            return f" The catalog has {_offered(found)}. It guesses no temper or grade."
    if re.fullmatch(r"s\d{3}", bare):  # the last digit of a structural steel's strength tells no two grades apart
        return "".join(f" Did you mean {quoted(name)}?" for name in _by_name() if name.lower()[:-1] == bare[:-1])
    names = [*own_names, *(name for name, row in _spellings() if family in ("", row["family"]))]
    for name in slips_of(text, names, whole=True):
        if name in own_names or _codes(name) == _codes(text):
            return f" Did you mean {quoted(name)}?"
    return ""


def _codes(name: str) -> list[str]:
    """The words in which one letter makes another material, as in PA and PC, or 316H and 316L."""
    return [word for word in fold(name).split() if len(word) < 4 or not word.isalpha() or word.upper() in _by_name()]


def _offered(found: list[_Row]) -> str:
    is_mixed = len({row["family"] for row in found}) > 1
    offers = [f"{quoted(row['name'])} ({row['family']})" if is_mixed else quoted(row["name"]) for row in found]
    return ", ".join(offers[:_MOST_OFFERS])


@lru_cache(maxsize=1024)
def _find_row(text: str) -> _Row | None:
    if row := _by_name().get(text):  # spares most runs the respelling of every name
        return row
    spelt = _respell(text)
    for whole in dict.fromkeys((spelt, re.sub(_FORMS, "", spelt))):
        for family, bare in [("", whole), *_without_family(whole)]:
            row = _by_key().get(squeeze(bare))
            if row and family in ("", row["family"]) and _keeps_strength(row, spelt.removeprefix(whole)):
                return row
    return None


def _keeps_strength(row: _Row, form: str) -> bool:
    """A printed part is weaker than the stock that most rows describe."""
    return form not in ("printed", "sls", "mjf") or bool(
        re.search("printed|layers|sintered|cured", row["source"], re.I)
    )


def _without_family(spelt: str) -> Iterator[tuple[str, str]]:
    for family, words in _FAMILY_WORDS.items():
        bare, count = re.subn(rf"(?<![a-z])(?:{words})(?![a-z])", "", spelt, count=1)
        if count:
            yield family, bare


def _respell(text: str) -> str:
    spelt = fold(text)
    for pattern, replacement in _patterns():
        spelt = pattern.sub(replacement, spelt)
    return spelt.strip()


def _stems(spelt: str) -> list[str]:
    """The beginnings of a name that could be an alloy's: "6061" of "6061-t6"."""
    stems = (squeeze(spelt[: gap.start()]) for gap in re.finditer(r"[ -]+", spelt))
    return [stem for stem in stems if len(stem) > 2]


@cache
def _patterns() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in _RESPELT.items()]


@cache
def _by_name() -> dict[str, _Row]:
    return {row["name"]: row for row in rows("materials")}


@cache
def _spellings() -> list[tuple[str, _Row]]:
    aliases = {row["name"]: row["aliases"].split(";") for row in rows("material_aliases")}
    alloys = {row["alloy"]: row["aliases"].split(";") for row in rows("material_alloys")}
    alloy_of = re.compile(f"({'|'.join(map(re.escape, alloys))})([ -].*|)")
    spellings = []
    for row in rows("materials"):
        for name in (row["name"], *aliases.get(row["name"], ())):
            spellings.append((name, row))
            if match := alloy_of.fullmatch(name):
                spellings += ((alias + match[2], row) for alias in alloys[match[1]])
            if name.startswith("titanium "):
                spellings.append((name.replace("titanium", "Ti"), row))
    return spellings


@cache
def _by_key() -> dict[str, _Row]:
    return {squeeze(_respell(name)): row for name, row in _spellings()}


@cache
def _by_stem() -> dict[str, list[_Row]]:
    found: dict[str, dict[str, _Row]] = {}
    for name, row in _spellings():
        spelt = _respell(name)
        for stem in (*_stems(spelt), squeeze(spelt)):
            if re.search(r"\d", stem) or stem == squeeze(spelt):
                found.setdefault(stem, {})[row["name"]] = row
    return {stem: list(named.values()) for stem, named in found.items()}
