import click

from checker.api import check
from checker.cli.formats import Target, deliver, publish, with_targets
from checker.cli.options import with_jobs, with_settings
from checker.files.problems import has_errors
from checker.run.settings import Settings


@click.command("check")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@with_targets
@click.option("--watch", "watching", is_flag=True, help="Check again, and write the reports again, on each save.")
@with_jobs
@with_settings()
def command(
    paths: tuple[str, ...], watching: bool, jobs: int | None, settings: Settings, targets: list[Target]
) -> None:
    """Check assemblies, joint schedules and STEP models: files, or the folders that hold them."""
    if not watching:
        deliver(check(paths, keep_going=True, jobs=jobs, **vars(settings)), targets, paths)
    from checker.cli.watching import watch

    def check_once() -> bool:
        report = check(paths, keep_going=True, jobs=jobs, **vars(settings))
        publish(report, targets, paths)
        return not has_errors(report.problems)

    watch(check_once, [target.path for target in targets if target.path])
