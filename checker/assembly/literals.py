"""The words in users' packs, spelt as the readers spell the words of a design.

A design's "grade 2" is read as "SAE 2". Unless a pack's is too, `grade != "grade 2"` holds for every bolt.
"""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from checker.catalog.grades import find_grade, known_grade
from checker.catalog.materials import family_as_compared, find_family, find_material, material_advice, weakest_meant_by
from checker.catalog.threads import parse_thread
from checker.files.problems import Place, Problem, Refusal, quoted, suggestion
from checker.language.texts import choice_for
from checker.language.tree import Call, Choice, Comparison, Expression, Lookup, Name, Reduction, Text, Unary, rewritten
from checker.language.types import TEXT, TRUTH
from checker.packs.compile import load_library
from checker.packs.load import DEFAULT_KIND, Reference
from checker.packs.model import Declared, Definition, Library, Program


class _Vocabulary(NamedTuple):
    """`spell` refuses a word that it does not know. Where it `is_open`, a design may still bring that word."""

    spell: Callable[[str], str]
    is_open: bool = False
    otherwise: Callable[[str], str] = str
    # A design's own material keeps its name, even one that the catalog would respell.
    keeps_written: bool = False


def load_rules(references: Iterable[Reference]) -> Library:
    """As `load_library`, for packs that designs will be held to."""
    library = load_library(references)
    users = {pack.name for pack in library.packs if not pack.built_in}
    for program in library.programs.values() if users else ():
        _Speller(library, program, users).run()
    return library


class _Speller:
    def __init__(self, library: Library, program: Program, users: set[str]) -> None:
        self.library = library
        self.program = program
        self.users = users
        self.owner = Declared("", Place(""), "")
        self.vocabularies: dict[str, _Vocabulary | None] = {}
        # Words that a formula puts in place of a design's, as in first_known(grade, "none").
        self.stand_ins: set[str] = set()
        self.done: set[str | tuple[str, str]] = set()

    def run(self) -> None:
        program = self.program
        for name, definition in program.definitions.items():
            if definition.type.kind == "text":
                self.vocabularies[name] = self.vocabulary_of_name(definition)
        conditions = [*program.checks.values(), *program.load_cases.values(), *program.methods.values()]
        items: list[Declared] = [*program.items, *conditions]
        for self.owner in (item for item in items if item.changed_by in self.users):
            for part in ("formula", "when", "require", "severity", "size"):
                if formula := getattr(self.owner, part, None):
                    setattr(self.owner, part, rewritten(formula, self.respelt))
        for self.owner in program.load_cases.values():
            self.owner.loads = {name: rewritten(load, self.respelt) for name, load in self.owner.loads.items()}

    def vocabulary_of_name(self, definition: Definition) -> _Vocabulary | None:
        if choices := definition.type_in_formulas.choices:
            return _Vocabulary(lambda text: _choice(text, choices))
        if definition.role != "input" or not definition.entry:
            return self.vocabulary_of(definition.formula) if definition.formula else None
        *_, holder, key = ("", *definition.entry.path)
        if holder.endswith("material") and key == "name":
            return _Vocabulary(self.material, True, lambda text: weakest_meant_by(text) or text, keeps_written=True)
        if holder.endswith("material") and key == "family":
            return _Vocabulary(_family, is_open=True, otherwise=family_as_compared)
        if definition.pack in self.users:
            return None
        if key == "grade":  # a bill of materials keeps a grade that it does not know
            is_strict = self.program.kind == DEFAULT_KIND
            return _Vocabulary(self.grade if is_strict else lambda text: known_grade(text) or text)
        if definition.name.endswith("thread"):
            return _Vocabulary(lambda text: parse_thread(text).name)
        return _Vocabulary(_size) if definition.name == "thread_size" else None

    def vocabulary_of(self, node: Expression) -> _Vocabulary | None:
        if isinstance(node, Name):
            return self.vocabularies.get(node.name)
        if vocabulary := next(filter(None, map(self.vocabulary_of, _outcomes(node))), None):
            self.stand_ins.update(outcome.text for outcome in _outcomes(node) if isinstance(outcome, Text))
        return vocabulary

    def respelt(self, node: Expression) -> Expression:
        if isinstance(node, Lookup):
            for column, key in zip(self.program.tables[node.table].keys, node.keys, strict=True):
                if key.type.kind == "text" and (vocabulary := self.vocabulary_of(key)):
                    self.respell_column(node.table, column, vocabulary)
        if not (isinstance(node, Comparison) or (isinstance(node, Call) and node.function == "one_of")):
            return node
        sides = node.children()
        # The compiler has dealt with choices.
        open_sides = (side for side in sides if side.type == TEXT)
        if not (vocabulary := next(filter(None, map(self.vocabulary_of, open_sides)), None)):
            return node
        written = [side.text for side in sides if isinstance(side, Text)]
        for side in sides:
            self.respell(side, vocabulary)
        return _with_spellings(node, written) if vocabulary.keeps_written else node

    def respell(self, node: Expression, vocabulary: _Vocabulary) -> None:
        """Every word that the formula can give."""
        if isinstance(node, Text):
            node.text = self.spelt(node.text, vocabulary, self.owner.name, self.owner.place)
        elif isinstance(node, Lookup) and node.column:
            self.respell_column(node.table, node.column, vocabulary)
        elif isinstance(node, Name) and node.name not in self.done:
            self.done.add(node.name)
            definition = self.program.definitions[node.name]
            if definition.formula and definition.changed_by in self.users:
                self.respell(definition.formula, vocabulary)
        for outcome in _outcomes(node):
            self.respell(outcome, vocabulary)

    def respell_column(self, name: str, column: str, vocabulary: _Vocabulary) -> None:
        table = self.program.tables[name]
        if table.pack not in self.users or (name, column) in self.done:
            return
        self.done.add((name, column))
        rows = []
        for row, place in zip(table.rows, table.places, strict=True):
            cell = row[column]
            spelt = self.spelt(cell, vocabulary, name, place) if isinstance(cell, str) else cell
            if spelt != cell and vocabulary.keeps_written and column in table.keys:
                rows.append((row, place))
            rows.append((row | {column: spelt}, place))
        table.rows, table.places = [row for row, _ in rows], [place for _, place in rows]
        table.forget()

    def spelt(self, text: str, vocabulary: _Vocabulary, owner: str, place: Place) -> str:
        try:
            return vocabulary.spell(text)
        except Refusal as refusal:
            if text in self.stand_ins:
                return text
            outlook = "matches only a design that defines it" if vocabulary.is_open else "can never match"
            problem = Problem(place, f"{owner}: {quoted(text)} {outlook}. {refusal}", "warning")
            (self.library.doubts if vocabulary.is_open else self.library.warnings).append(problem)
            return vocabulary.otherwise(text)

    def grade(self, text: str) -> str:
        return find_grade(text, dict.fromkeys(str(row["grade"]) for row in self.program.tables["grades"].rows))

    def material(self, text: str) -> str:
        own = {name.casefold(): name for name in self.library.materials}
        if name := own.get(text.casefold()) or (find_material(text) or {}).get("name"):
            return name
        raise Refusal(f"The catalog and the packs have no such material.{material_advice(text, own.values())}")


def _outcomes(node: Expression) -> tuple[Expression, ...]:
    """The parts whose value the node may hand on."""
    match node:
        case Choice(branches, otherwise):
            return (*(value for _, value in branches), otherwise)
        case Call("first_known", arguments):
            return arguments
        case Call("assume", arguments) | Reduction("first" | "last" | "at", arguments):
            return arguments[:1]
    return ()


def _with_spellings(node: Comparison | Call, written: list[str]) -> Expression:
    """The same test, which the words as written pass too."""
    sides = sorted(node.children(), key=lambda side: isinstance(side, Text))
    lost = [Text(text, type=TEXT) for text in written if all(getattr(side, "text", None) != text for side in sides)]
    if isinstance(node, Call):
        node.arguments += tuple(lost)
    if isinstance(node, Call) or not lost or len(sides) > 2:
        return node
    test = Call("one_of", (*sides, *lost), type=TRUTH)
    return test if node.operators == ("==",) else Unary("not", test, type=TRUTH)


def _choice(text: str, choices: tuple[str, ...]) -> str:
    if (choice := choice_for(text, choices)) is None:
        raise Refusal(f"It is none of the choices.{suggestion(text, choices)}")
    return choice


def _family(text: str) -> str:
    if family := find_family(text):
        return family
    raise Refusal("The catalog has no such family.")


def _size(text: str) -> str:
    if re.fullmatch(r"[Mm]\d+", text):  # which may have no coarse pitch
        return text.upper()
    thread = parse_thread(text)
    if len(re.findall(r"\d+", text)) > len(re.findall(r"\d+", thread.size)) and not re.fullmatch(r"0?\.\d+\D*", text):
        raise Refusal(f'A size has no pitch. Write "{thread.size}", or compare the thread.')
    return thread.size
