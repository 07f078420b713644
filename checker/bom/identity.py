"""When two rows are the same part."""

import re
from functools import lru_cache

from checker.bom.model import Item
from checker.catalog.callouts import Part, name_part
from checker.catalog.spelling import fold

# All but a plus, and the signs within a number.
_PUNCTUATION = re.compile(r"[^\w +](?<!\d[./-](?=\d))")
# A part number has a digit, and is neither a standard, a size nor words such as "see note 2" or "3D printed".
_PART_NUMBER = re.compile(
    r"""(?!(?:DIN|ISO|EN|GB(?:/?T)?|JIS|GOST|ГОСТ|ДСТУ|ОСТ|ASME|ANSI|ASTM|UNI|see|note)(?![a-z])
    |JISB|(?:BS|IS|NF|AS|PN)\ \w|[MМ]\d\d?(?:[.,]\d)?(?:\ ?[xх×*]\ ?\d+)?$|0+$|.*\ (?-i:[a-z]{4})|3D\b).*\d""",
    re.IGNORECASE | re.VERBOSE,
)


@lru_cache(maxsize=4096)
def is_part_number(text: str) -> bool:
    return bool(_PART_NUMBER.match(text))


def is_fully_named(part: Part) -> bool:
    """Whether what was read is enough to tell the fastener from others."""
    has_length = part.length_mm is not None or part.kind in ("nut", "washer")
    return part.size is not None and has_length and (part.nut_kind != "other" or part.style is not None)


def part_name(item: Item) -> str:
    """A fastener's name without its standard, which only words the kind and head; any other part's description."""
    return fastener_name(item.part) or item.description


def fastener_name(part: Part) -> str | None:
    if not is_fully_named(part):
        return None
    material = None if part.material == "steel" else part.material
    return name_part(part._replace(standard=None, material=material, form=None, forming=False))


@lru_cache(maxsize=4096)
def wording(text: str) -> str:
    """Text without its case, spaces and punctuation."""
    return _PUNCTUATION.sub("", fold(text).replace(",", ".")).replace(" ", "").replace("_", "")
