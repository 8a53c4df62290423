"""The command line: runs the chosen rows, each in a temporary folder of its own."""

import argparse
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from rows import (
    baseline,
    debt,
    durables,
    euler,
    ingest,
    package,
    participation,
    quantiles,
    regression,
    replication,
    stages,
    survey,
)

from .checks import Failure
from .measure import Bench
from .project import LAUNCHER
from .results import Line, tables

ROWS: dict[str, Callable[[Bench], Iterator[Line]]] = {
    "stages": stages.lines,
    "ingest": ingest.lines,
    "survey": survey.lines,
    "quantiles": quantiles.lines,
    "regression": regression.lines,
    "euler": euler.lines,
    "debt": debt.lines,
    "durables": durables.lines,
    "participation": participation.lines,
    "package": package.lines,
    "studies": replication.studies,
    "replication": replication.whole,
    "baseline": baseline.lines,
}


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="bench/run",
        description="Times Reprise beside its peers. REPRISE_DATA names the folder of SCF files.",
    )
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"of {', '.join(ROWS)}; default all")
    parser.add_argument("--quick", action="store_true", help="check the answers at tiny sizes")
    parser.add_argument(
        "--repeats", type=int, metavar="N", help="runs of each command; default 5, fewer if slow"
    )
    chosen = parser.parse_args()
    for row in chosen.rows:
        if row not in ROWS:
            parser.error(f"there is no row '{row}'. Choose from {', '.join(ROWS)}.")
    if chosen.repeats is not None and chosen.repeats < 1:
        parser.error("--repeats must be at least 1.")
    return chosen


def main() -> int:
    chosen = arguments()
    repeats = chosen.repeats or (1 if chosen.quick else None)
    # The targets are for two cores, and every child inherits this.
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    lines: list[Line] = []
    failed = False
    for row in chosen.rows or ROWS:
        print(f"{row} (load average {os.getloadavg()[0]:.1f})", file=sys.stderr)
        with tempfile.TemporaryDirectory(prefix="reprise-bench-") as folder:
            bench = Bench(Path(folder), chosen.quick, repeats)
            try:
                bench.once([LAUNCHER, "--version"])  # Builds the jar outside any timing.
                for line in ROWS[row](bench):
                    print(f"  {line.work}: {line.ours.wall:.2f} s", file=sys.stderr)
                    lines.append(line)
            except Failure as failure:
                print(f"error: {row}: {failure}", file=sys.stderr)
                failed = True
    print(tables(lines, judged=not chosen.quick))
    return 1 if failed else 0
