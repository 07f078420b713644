"""`bom: parts.csv`: the parts that the joints need become subjects, each with what the list has for it."""

from checker.assembly.values import ValueReader
from checker.files.nodes import Node
from checker.files.problems import Problem
from checker.files.reading import under
from checker.results.outcome import InputFile
from checker.run.model import Design


def apply(design: Design, node: Node) -> None:
    from checker.bom.claims import claim_on, read_named_bom
    from checker.bom.options import BomOptions
    from checker.files.validate import validate

    document = design.document
    faults = len(design.problems)
    options = validate(BomOptions, under("file")(node), ValueReader(document, None, design.problems), "bom")
    if options is None or len(design.problems) > faults:
        return
    bom = read_named_bom(options, document, design.library)
    design.inputs.append(InputFile(bom.file, bom.digest))
    design.problems += bom.notes
    if design.is_sound:
        claim = claim_on(bom, document.place(node), options.alternative, design.records, design.library)
        design.shared_bom = claim
        design.records += claim.records.values()
        if not claim.records:
            message = "The bill of materials was not checked: no joint that is checked has a screw or stud."
            design.problems.append(Problem(claim.place, message, "warning"))


def add_up(designs: list[Design]) -> None:
    """Designs that name one list share its pieces."""
    by_claim = {design.shared_bom: design for design in designs if design.shared_bom}
    if len(by_claim) > 1:
        from checker.bom import claims

        for claim, fault in claims.add_up(list(by_claim)).items():
            by_claim[claim].problems.append(fault)
