"""A comparison as text, Markdown, HTML or JSON."""

import html
import json
import textwrap
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from checker.analysis.diff.boms import PartChange
from checker.analysis.diff.changes import Difference, ResultChange, SubjectChange
from checker.files.display import counted, inert, printable
from checker.report.json_text import strict
from checker.report.markup import document, folded, table
from checker.results.identity import sheet_of
from checker.results.outcome import WaiverUse
from checker.results.phrases import finding_label, margin_text, portable
from checker.results.result import Result
from checker.version import __version__

_HEADINGS = ("", "rule", "was", "is", "because of")
_PART_HEADINGS = ("change", "was", "is", "part")
_INKS = {"pass": "#17663a", "fail": "#b3261e", "incomplete": "#8a5a00"}
_BOX_STYLE = "font:14px/1.4 system-ui,sans-serif;background:#fff;color:#1b2430;padding:10px 14px"
_CELL_STYLE = "text-align:left;vertical-align:top;padding:4px 12px 4px 0;border-top:1px solid #d9dee4;color:#1b2430"


class _Table(NamedTuple):
    """`room` is its share of the 65,536 characters of a GitHub comment."""

    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]
    room: int
    leads: bool = False


def as_text(comparison: Difference) -> str:
    blocks = [list(_text_block(change)) for change in comparison.subjects]
    if comparison.parts:
        blocks.append(_aligned([_PART_HEADINGS, *map(_part_row, comparison.parts)]))
    blocks += (list(_waiver_block(use)) for use in comparison.waivers)
    return inert(document([*([printable(line) for line in block] for block in blocks), [summary_line(comparison)]]))


def as_markdown(comparison: Difference) -> str:
    """What fails and what is newly waived come first, and the rest is folded away."""
    blocks = [[f"### boltcheck {summary_line(comparison)}"]]
    for title, headings, rows, room, leads in _tables(comparison):
        lines = table(headings, rows, room)
        blocks.append([f"**{title}**", "", *lines] if leads else folded(f"{title} ({len(rows):,})", lines))
    return document(blocks)


def as_fragment(comparison: Difference) -> str:
    """HTML for a notebook or a page. Styles are inline, so that nothing leaks out of it."""
    ink = _INKS[comparison.verdict]
    lines = [
        f'<div class="boltcheck tex2jax_ignore mathjax_ignore" style="{_BOX_STYLE};border-left:5px solid {ink}">',
        f'<p style="margin:0 0 8px;font-size:16px;color:{ink}"><b>{_html(summary_line(comparison))}</b></p>',
    ]
    for title, headings, rows, _, leads in _tables(comparison):
        lines.append(f"<details{' open' if leads else ''}><summary><b>{title}</b> ({len(rows):,})</summary>")
        lines.append('<table style="border-collapse:collapse;margin:4px 0 12px;font-size:inherit">')
        for tag, row in (("th", headings), *(("td", row) for row in rows)):
            cells = "".join(f'<{tag} style="{_CELL_STYLE}">{_html(cell)}</{tag}>' for cell in row)
            lines.append(f'<tr style="background:#fff">{cells}</tr>')
        lines.append("</table></details>")
    return "\n".join([*lines, "</div>\n"])


def as_html(comparison: Difference) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta name="generator" content="boltcheck {__version__}">\n'
        f"<title>{comparison.verdict.upper()}: what changed</title>\n</head>\n<body>\n"
        f"{as_fragment(comparison)}</body>\n</html>\n"
    )


def _tables(comparison: Difference) -> list[_Table]:
    changes = comparison.subjects
    failing, statuses, margins = list[tuple[str, ...]](), list[tuple[str, ...]](), list[tuple[str, ...]]()
    for change in changes:
        for result in filter(_shows, change.results):
            rows = failing if result.blocks else statuses if result.changed_status else margins
            rows.append((_name(change), *_row(result), result.new.message if result.new else ""))
    edits: list[tuple[str, ...]] = [(_name(change), change.change) for change in changes if change.change != "changed"]
    edits += ((_name(change), str(cause)) for change in changes for cause in change.causes)
    waivers: list[tuple[str, ...]] = [
        (use.rule, use.subject, use.reason, use.approver, use.expires, use.state) for use in comparison.waivers
    ]
    headings = ("Subject", *map(str.capitalize, _HEADINGS), "Finding")
    tables = [
        _Table("What fails", headings, failing, 25_000, leads=True),
        _Table(
            "New waivers", ("Rule", "Subject", "Reason", "Approver", "Expires", "State"), waivers, 8_000, leads=True
        ),
        _Table("Other changes of status", headings, statuses, 8_000),
        _Table("Parts", tuple(map(str.capitalize, _PART_HEADINGS)), list(map(_part_row, comparison.parts)), 8_000),
        _Table("What was changed", ("Subject", "Change"), edits, 7_000),
        _Table("Margins that moved", headings, margins, 7_000),
    ]
    return [one for one in tables if one.rows]


def _html(text: str) -> str:
    return html.escape(printable(text))


def _name(change: SubjectChange) -> str:
    sheet = sheet_of(change.subject.place)
    return f"{change.id} ({sheet})" if sheet else change.id


def _shows(result: ResultChange) -> bool:
    """Two margins may differ by less than the figures show."""
    return _state(result.old) != _state(result.new) or result.worsened


def as_json(comparison: Difference) -> str:
    subjects = [
        {
            "id": change.subject.id,
            "kind": change.subject.kind,
            "file": portable(change.subject.place.file),
            "line": change.subject.place.line,
            "sheet": change.subject.place.sheet,
            "change": change.change,
            "inputs": [
                {"name": cause.label, "where": cause.where, "old": cause.old, "new": cause.new}
                for cause in change.causes
            ],
            "results": [
                {"rule": item.rule, "old": _saved(item.old), "new": _saved(item.new)}
                | {"blocks": item.blocks, "causes": item.causes}
                for item in change.results
            ],
        }
        for change in comparison.subjects
    ]
    data: dict[str, Any] = {"version": 1, "boltcheck": __version__, "verdict": comparison.verdict, "subjects": subjects}
    data["parts"] = [part._asdict() for part in comparison.parts]
    data["waivers"] = [
        {"file": portable(use.place.file), "line": use.place.line}
        | {key: value for key, value in use._asdict().items() if key != "place"}
        for use in comparison.waivers
    ]
    return json.dumps(data, indent=1, allow_nan=False) + "\n"


WRITERS: dict[str, Callable[[Difference], str]] = {
    "text": as_text,
    "markdown": as_markdown,
    "html": as_html,
    "json": as_json,
}


def summary_line(comparison: Difference) -> str:
    results = [result for change in comparison.subjects if change.change == "changed" for result in change.results]
    subjects = Counter(change.change for change in comparison.subjects if not change.subject.row_key)
    locked = [result for result in results if result.blocks and (result.worsened or result.stopped)]
    worse = sum(result.worsened and not result.changed_status for result in locked)
    others = [result for result in results if not result.blocks]
    violations = comparison.blocking("violated") - worse
    counts = (
        (worse, "violation", "of a locked rule worse"),
        (sum(result.stopped for result in locked), "result", "of a locked rule no longer checked"),
        (comparison.blocking("undetermined"), "result", "newly undetermined"),
        (len(comparison.waivers), "new waiver", ""),
        (sum(result.stopped for result in others), "result", "no longer checked"),
        (sum(result.changed_status and not result.stopped for result in others), "other result", "changed status"),
        (sum(not result.changed_status for result in others), "margin", "moved"),
        (len(comparison.parts), "part", "changed"),
        (subjects["added"], "subject", "added"),
        (subjects["removed"], "subject", "removed"),
        (comparison.still_open, "earlier finding", "still open"),
        (sum(result.worsened for result in others), "violation", "worse"),
    )
    parts = [counted(violations, "new violation") if violations else "no new violation"]
    parts += (f"{counted(count, noun)} {words}".strip() for count, noun, words in counts if count)
    return f"{comparison.verdict.upper()}: {', '.join(parts)}."


def _text_block(change: SubjectChange) -> Iterator[str]:
    subject = change.subject
    yield f"{subject.place._replace(column=0)}  {subject.id}  {change.change}"
    yield from (f"  {cause}" for cause in change.causes)
    results = list(filter(_shows, change.results))
    lines = _aligned([_HEADINGS, *map(_row, results)])
    for line, result in zip(lines, [None, *results], strict=True) if results else ():
        yield f"  {line}"
        if result and result.changed_status and result.new and result.new.is_open:
            indent = " " * (lines[0].index("rule") + 4)
            yield from textwrap.wrap(result.new.message, 110, initial_indent=indent, subsequent_indent=indent)


def _waiver_block(use: WaiverUse) -> Iterator[str]:
    state = "" if use.state == "used" else f" ({use.state})"
    yield f"{use.place._replace(column=0)}  {use.subject}  new waiver{state}  {use.rule}"
    yield f"  Approved by {use.approver} until {use.expires}: {use.reason}"


def _aligned(rows: list[tuple[str, ...]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _part_row(part: PartChange) -> tuple[str, ...]:
    was, now = ("?" if count is None else f"{count:g}" for count in (part.old, part.new))
    return part.change, "0" if part.change == "added" else was, "0" if part.change == "removed" else now, part.part


def _row(change: ResultChange) -> tuple[str, ...]:
    if change.blocks:
        flag = "STOPPED" if change.stopped else "NEW" if change.changed_status else "WORSE"
    else:
        flag = "worse" if change.worsened else ""
    return flag, change.rule, _state(change.old), _state(change.new), ", ".join(change.causes)


def _state(result: Result | None) -> str:
    if result is None:
        return "not checked"
    return f"{finding_label(result).replace('_', ' ')} {margin_text(result.margin)}".strip()


def _saved(result: Result | None) -> dict[str, Any] | None:
    keys = ("status", "severity", "value", "limit", "unit", "margin", "message")
    return None if result is None else {key: strict(getattr(result, key)) for key in keys}
