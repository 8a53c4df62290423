"""A regression on a million rows with two absorbed effects, against SciPy's sparse solver."""

import sys
from collections.abc import Iterator

import numpy as np
import pandas as pd

from harness.checks import agree
from harness.measure import PEERS, Bench
from harness.project import Project, ingest
from harness.results import Budget, Line, Versus

YEARS = 10
MOVES = 0.1
REGRESSORS = ["x1", "x2", "x3"]


def lines(bench: Bench) -> Iterator[Line]:
    rows = 20_000 if bench.quick else 1_000_000
    stages = {
        second: {
            "kind": "regression",
            "inputs": {"data": "panel"},
            "outcome": "y",
            "regressors": REGRESSORS,
            "absorb": ["person", second],
            "cluster": "person",
        }
        for second in ("year", "firm")
    }
    project = Project.of(bench, {"panel": ingest("panel.dta"), **stages})
    workers(rows).to_stata(project.raw("panel.dta"), write_index=False)
    for second in stages:
        ours = project.time(second)
        found = project.query(f"FROM {second}")
        theirs = bench.peer(sys.executable, PEERS / "absorb.py", project.raw("panel.dta"), second)
        expected = pd.read_csv(bench.folder / "coefficients.csv")
        agree("The estimates", found["estimate"], expected["estimate"], 1e-7)
        agree("The errors' ratios", found["se"] / expected["se"], np.ones(len(found)), 1e-5)
        work = f"Regression on {rows:,} rows, absorbing person and {second}"
        yield Versus(work, ours, "SciPy", theirs)
        yield Budget(work, ours, 5)


def workers(rows: int) -> pd.DataFrame:
    """Synthetic workers who seldom change firms, which makes the two effects slow to separate."""
    random = np.random.default_rng(1)
    person, year = np.divmod(np.arange(rows), YEARS)
    spell = np.cumsum((year == 0) | (random.random(rows) < MOVES))
    firm = random.integers(rows // 100, size=spell[-1] + 1)[spell]
    effects = np.sin(person) + np.cos(firm) + year / YEARS
    data = {name: random.normal(size=rows) + effects for name in REGRESSORS}
    y = data["x1"] - data["x2"] / 2 + effects + random.normal(size=rows)
    return pd.DataFrame({"person": person, "year": year, "firm": firm, "y": y, **data})
