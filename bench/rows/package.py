"""Judging an adopted package and writing its report, apart from the package's own run."""

import random
from collections.abc import Iterator

from harness.checks import require
from harness.measure import Bench
from harness.project import LAUNCHER, Project
from harness.results import Budget, Line

TERMS, COLUMNS = 5, 5


def lines(bench: Bench) -> Iterator[Line]:
    tables = 4 if bench.quick else 200
    package = bench.folder / "package"
    for folder, shift in (("output", 0), ("new", 1)):
        (package / folder).mkdir(parents=True)
        for number in range(tables):
            (package / folder / f"table{number}.tex").write_text(table(number, shift))
    (package / "run.sh").write_text("cp new/* output\n")
    bench.once([LAUNCHER, "adopt", package, "check"])
    project = Project(bench, bench.folder / "check")
    timing = project.time("verdicts")
    counts = project.query("SELECT verdict FROM verdicts")["verdict"].value_counts().to_dict()
    numbers = tables * 2 * TERMS * COLUMNS
    expected = {"match": numbers - tables, "differs": tables}
    require(counts == expected, f"The verdicts are {counts}, and not {expected}.")
    yield Budget(f"A package with {tables} tables and {numbers:,} numbers", timing, 20)


def table(seed: int, shift: float) -> str:
    """Estimates above their standard errors. Only the first estimate is shifted."""
    draw = random.Random(seed)
    rows = [["", *(f"({column + 1})" for column in range(COLUMNS))]]
    for term in range(TERMS):
        estimates = [draw.gauss(0, 10) for _ in range(COLUMNS)]
        estimates[0] += shift if term == 0 else 0
        rows.append([f"x{term}", *(f"{value:.3f}$^{{**}}$" for value in estimates)])
        rows.append(["", *(f"({draw.random():.3f})" for _ in range(COLUMNS))])
    body = "".join(" & ".join(row) + " \\\\\n" for row in rows)
    return f"\\begin{{tabular}}{{l{'c' * COLUMNS}}}\n{body}\\end{{tabular}}\n"
