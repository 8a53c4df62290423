"""Weighted medians and Ginis of 50 groups in 20 million rows, against NumPy."""

import sys
from collections.abc import Iterator

import numpy as np
import pandas as pd

from harness.checks import agree
from harness.measure import PEERS, Bench, Timing
from harness.project import Project, Stage, ingest
from harness.results import Line, Scaling, Versus

GROUPS = 50
STAGES: dict[str, Stage] = {
    "data": ingest("data.dta"),
    "stage": {
        "kind": "statistics",
        "inputs": {"data": "data"},
        "weight": "w",
        "by": ["g"],
        "statistics": {"median": {"median": "x"}, "gini": {"gini": "x"}},
    },
    "macros": {
        "kind": "sql",
        "inputs": ["data"],
        "query": "SELECT g, gini(x, w) AS gini, weighted_median(x, w) AS median"
        " FROM data GROUP BY g ORDER BY g",
    },
}


def lines(bench: Bench) -> Iterator[Line]:
    rows = 200_000 if bench.quick else 20_000_000
    _, small_macros, _ = measure(bench, rows // 10)
    stage, macros, theirs = measure(bench, rows)
    work = f"Weighted medians and Ginis of {GROUPS} groups in {rows:,} rows"
    yield Versus(f"{work}, `statistics` stage", stage, "NumPy", theirs, 1.5)
    yield Versus(f"{work}, SQL macros", macros, "NumPy", theirs)
    yield Scaling(f"{work}, SQL macros", macros, small_macros)


def measure(bench: Bench, rows: int) -> tuple[Timing, Timing, Timing]:
    project = Project.of(bench, STAGES, f"rows{rows}")
    random = np.random.default_rng(1)
    data = {
        "g": random.integers(GROUPS, size=rows, dtype=np.int32),
        "x": random.lognormal(10, 1.5, rows) - 2000,
        "w": random.uniform(1, 9, rows),
    }
    pd.DataFrame(data).to_stata(project.raw("data.dta"), write_index=False)
    np.savez(bench.folder / "data.npz", **data)
    stage, macros = project.time("stage"), project.time("macros")
    theirs = bench.peer(sys.executable, PEERS / "quantiles.py", "data.npz")
    expected = pd.read_csv(bench.folder / "quantiles.csv")[["gini", "median"]].to_numpy()
    agree("The stage's estimates", project.query("FROM stage")["estimate"], expected.ravel(), 1e-9)
    agree("The macros' estimates", project.query("SELECT gini, median FROM macros"), expected, 1e-9)
    return stage, macros, theirs
