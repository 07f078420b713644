from typing import Any

import click

from checker.api.checks import check_bom
from checker.cli.formats import Target, deliver, with_targets
from checker.cli.options import with_jobs, with_settings
from checker.files.yaml_documents import collector_paused
from checker.run.settings import Settings


@click.command("bom")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("--sheet", metavar="NAME", help="Read only this sheet, or the table under this heading.")
@click.option("--header-row", type=click.IntRange(0), metavar="N", help="The row of the header; 0 if there is none.")
@click.option("--description-column", multiple=True, metavar="COLUMN", help="Repeat it to join several.")
@click.option("--quantity-column", metavar="COLUMN", help="The column that counts pieces.")
@click.option("--part-number-column", metavar="COLUMN", help="The column of part numbers.")
@click.option("--separator", metavar="CHARACTER", help='What parts the cells of a text file, such as ";" or tab.')
@click.option("--encoding", metavar="NAME", help="The encoding of a text file, such as cp1250.")
@click.option("--flat", is_flag=True, help="The quantities of an indented BOM are totals already.")
@with_targets
@with_jobs
@with_settings()
def command(paths: tuple[str, ...], settings: Settings, targets: list[Target], **choices: Any) -> None:
    """Check bills of materials: CSV, XLSX, XLS, ODS, Markdown, YAML or JSON.

    The sheet, header and columns are found by their content. To override a choice, name a COLUMN by its
    header, its letter or its number.
    """
    with collector_paused():  # it would walk a long list's results again and again
        deliver(check_bom(paths, keep_going=True, **choices, **vars(settings)), targets, paths)
