"""What the reader asks about the text of a cell."""

import re
from functools import lru_cache

from checker.catalog.callouts import names_another_part, read_part
from checker.catalog.spelling import fold

ASIDE = re.compile(r"\([^()]*\)")
THREAD = re.compile(r"(?<![A-Za-zА-я\d])[MМ]\d+(?:[.,]\d+)?(?!\d)|(?:#\d+|\b\d+/\d+\"?|\b\d+)-\d\d\b(?!/)|#\d+\b")
# What a spreadsheet shows in place of a value that it could not work out.
ERROR = re.compile(r"#(?:[A-Z/]{3,}[\d/]*[!?]|N/A|NV|#+)|Err:\d+|=[A-Z$(].*")
# A row of nothing but these and numbers names no part of its own.
_QUALIFIERS = re.compile(
    r"m|м|мм|st|x|mm|in|inch|dia|diameter|long|length|lg|l|id|od|un[cf]|din|iso|a|grade|class|flat|lock|split|spring|plain|fender|nyloc?k?"
    r"|hex|socket|button|countersunk|pan|cap|head|thin|wing|square|flanged?|zinc|plated|black|steel|stainless|ss"
    r"|brass|nylon|full|fully|thread|threaded|coarse|fine"
)
_ALL_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_FASTENER_MARK = re.compile(
    r"""(?=[MМAN\#\d])(?:
      (?<![A-Za-zА-я\d])[MМ][ -]?\d\d?(?:[.,]\d)?(?:\ ?[xXхХ×*]\ ?[Ll]?\d|[;,]\ ?[^\d,;]{1,20}[:=]\ ?\d)
    | (?:\#\d+|\b\d+/\d+"?|\b\d\d?)-\d\d(?:\ ?UN[CF])?\ ?[xX×]\ ?[\d.]
    | \b(?:AN\d{1,3}|MS\d{5}|NAS\d{3,4})[A-Z]{0,2}-[A-Z]?\d)""",
    re.VERBOSE,
)


def is_fastener(text: str) -> bool:
    return read_part(text).kind != "other"


def is_sized_fastener(text: str) -> bool:
    return read_part(text).diameter_mm is not None


def is_only_a_size(text: str) -> bool:
    words = re.findall(r"[^\W\d_]+", ASIDE.sub("", fold(text)))
    return bool(re.search(r"\d", text)) and all(map(_QUALIFIERS.fullmatch, words))


def is_bare_size(text: str) -> bool:
    """A thread, with no word for the part that has it."""
    if not THREAD.search(text):
        return False
    part = read_part(text)
    return is_only_a_size(text) and not (part.named_kind or part.standard_kind)


def looks_like_a_fastener(text: str) -> bool:
    """Sized or numbered like one, in words that do not name it as another part."""
    return _has_mark(text.encode(errors="replace").translate(_ALL_ZEROS)) and not names_another_part(text)


@lru_cache(maxsize=4096)
def _has_mark(shape: bytes) -> bool:
    """Texts that differ only in their figures share the answer."""
    return bool(_FASTENER_MARK.search(shape.decode()))
