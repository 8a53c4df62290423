"""The shipped studies from nothing, alone and together, and one change of a parameter."""

import itertools
import re
from collections.abc import Iterator
from functools import partial

from harness.checks import require
from harness.measure import Bench, Timing, data_file
from harness.project import Project
from harness.results import Budget, Line

# Seconds and megabytes.
BUDGETS = {
    "portfolio": (15, None),
    "durables": (40, 1024),
    "euler": (None, None),
    "debt": (25, None),
    "participation": (25, None),
}


def studies(bench: Bench) -> Iterator[Line]:
    project = with_scf(bench)
    for study in ["portfolio"] if bench.quick else BUDGETS:
        timing = bench.repeat(partial(from_nothing, project, study))
        yield Budget(f"The {study} study from nothing", timing, *BUDGETS[study])
        if study == "portfolio":
            timing = new_report(bench, project, "portfolio.report")
            yield Budget("Its new report after a change of `gamma`", timing, None)


def whole(bench: Bench) -> Iterator[Line]:
    if not bench.quick:
        project = with_scf(bench)
        timing = bench.repeat(partial(from_nothing, project))
        yield Budget("The whole replication from nothing", timing, 120, 2048, both_cores=True)
        yield Budget("The whole of it after a change of `gamma`", new_report(bench, project), None)


def with_scf(bench: Bench) -> Project:
    for year in (2001, 2007):
        data_file(f"scf/scfp{year}s.zip")
    return Project.shipped(bench)


def from_nothing(project: Project, *targets: str) -> Timing:
    """With --strict, the run fails unless every verdict is that of the study's snapshot."""
    project.clear()
    return project.run("--strict", *targets)[0]


def new_report(bench: Bench, project: Project, *targets: str) -> Timing:
    change = partial(change_gamma, project, itertools.count(1), *targets)
    return bench.repeat(change)


def change_gamma(project: Project, changes: Iterator[int], *targets: str) -> Timing:
    """Edits the file, to a value that the cache has not seen."""
    file = project.folder / "stages" / "portfolio" / "stages.yaml"
    line = f"  gamma: {4.8 + next(changes) / 100:.2f}"
    file.write_text(re.sub(r"^  gamma: .*", line, file.read_text(), count=1, flags=re.MULTILINE))
    timing, stages = project.run(*targets)
    for stage in ("portfolio.closed_form", "portfolio.report"):
        require(stages[stage]["outcome"] == "ran", f"{stage} did not run after the change.")
    return timing
