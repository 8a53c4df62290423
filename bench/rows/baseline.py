"""This checkout beside an earlier one, which REPRISE_BASELINE names, on that one's studies."""

import itertools
import os
import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from harness.checks import agree, require
from harness.measure import Bench, Timing
from harness.project import Project
from harness.results import Line, Versus

from . import durables, replication

PEER = "The baseline"
STUDIES = ("portfolio", "durables", "euler", "debt", "participation")


def lines(bench: Bench) -> Iterator[Line]:
    if "REPRISE_BASELINE" not in os.environ:
        print("  skipped: REPRISE_BASELINE names no other checkout", file=sys.stderr)
        return
    checkout = Path(os.environ["REPRISE_BASELINE"]).resolve()
    launcher = checkout / "reprise"
    bench.once([launcher, "--version"])

    stages = {"solved": durables.equilibrium()}
    ours = durables.with_income(bench, stages, "our-durables")
    theirs = replace(durables.with_income(bench, stages, "their-durables"), launcher=launcher)
    ours_solved, theirs_solved = (project.time("solved", "-j", "1") for project in (ours, theirs))
    results = f"SELECT {durables.RESULTS} FROM solved"
    agree("The equilibria", ours.query(results).iloc[0], theirs.query(results).iloc[0], 1e-3)
    yield Versus("Durables equilibrium, 200 x 60, `-j 1`", ours_solved, PEER, theirs_solved, 0.55)

    ours = Project.shipped(bench, checkout, "ours")
    theirs = replace(Project.shipped(bench, checkout, "theirs"), launcher=launcher)
    studies = STUDIES[:1] if bench.quick else STUDIES
    our_time, their_time = bench.in_turns(*(partial(afresh, p, studies) for p in (ours, theirs)))
    verdicts = " UNION ALL ".join(f"(SELECT id, verdict FROM {s}.verdicts)" for s in studies)
    differences = ours.query(verdicts).merge(theirs.query(verdicts), how="outer", indicator=True)
    moved = sorted(set(differences[differences["_merge"] != "both"]["id"]))
    require(not moved, f"These verdicts are not the baseline's: {moved}.")
    yield Versus("The baseline's studies from nothing", our_time, PEER, their_time, 0.5)

    change = replication.change_gamma
    our_time, their_time = bench.in_turns(
        *(partial(change, p, itertools.count(1), "portfolio.report") for p in (ours, theirs))
    )
    yield Versus("A new report after a change of `gamma`", our_time, PEER, their_time, 1.6)


def afresh(project: Project, studies: tuple[str, ...]) -> Timing:
    project.clear()
    return project.run(*studies)[0]
