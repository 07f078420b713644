"""A waiver as it is written."""

import datetime
import re
from contextlib import suppress
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.files.nodes import Mapping, Node, Sequence
from checker.files.numbers import read_number
from checker.files.problems import quoted
from checker.files.reading import TEXT, DocumentReading, Fault, Misfit, text_of
from checker.files.units import NO_UNIT
from checker.files.validate import Model, Text, read_by, validate


def _read_date(node: Node, _: DocumentReading) -> datetime.date:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text := text_of(node)):
        with suppress(ValueError):
            return datetime.date.fromisoformat(text)
    raise Misfit("must be a date written year-month-day, as in 2030-06-30.")


def _read_margin(node: Node, _: DocumentReading) -> float | None:
    if not (text := text_of(node)):
        return None
    margin = read_number(text, NO_UNIT, None)
    if margin < -1 and "%" not in text:
        raise Misfit(f'is a ratio. For per cent, write "{margin:g} %".')
    return margin


def _read_list(node: Node) -> list[Node]:
    if not isinstance(node, Sequence):
        raise Misfit('must be a list. Start each entry with "- rule: ...".')
    return node.items


class WaiverTerms(Model):
    """A finding that someone has accepted, for a reason and for a time."""

    noun = "A waiver"

    rule: Text = Field(description="The rule's id. * and ? are patterns")
    subject: Text = Field(description="The subject's id. * and ? are patterns")
    reason: Text = Field(description="Why the finding is accepted")
    approver: Text = Field(description="Who accepted it")
    expires: Annotated[datetime.date, read_by(_read_date, TEXT)] = Field(
        description="The last day on which it holds, as in 2030-06-30"
    )
    margin: Annotated[float | None, read_by(_read_margin, TEXT)] = Field(
        default=None, description="The worst margin that was accepted"
    )
    file: Text = Field(default="", description="A pattern for the files that it covers, from this file's folder")
    sheet: Text = Field(default="", description="A pattern for the sheets of a workbook that it covers")

    @model_validator(mode="after")
    def _refuse_blanks(self) -> Self:
        for key in ("rule", "subject", "reason", "approver"):
            if not getattr(self, key):
                raise Fault(f"{self.noun} needs {quoted(key)}.")
        return self


Waivers = Annotated[list[WaiverTerms], BeforeValidator(_read_list)]


class _Listed(Model):
    waivers: Waivers = Field(default_factory=list)


def read_terms(node: Node, reading: DocumentReading) -> list[WaiverTerms]:
    listed = validate(_Listed, Mapping({"waivers": node}), reading)
    return listed.waivers if listed else []
