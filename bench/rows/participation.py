"""The participation economy against the appendix's algorithm, at no larger Euler errors."""

from collections.abc import Iterator

import pandas as pd

from harness.checks import agree, require
from harness.measure import Bench
from harness.project import Project, Stage, ingest, model
from harness.results import Budget, Line, Versus

ECONOMY = {
    "beta": 0.96,
    "eis_stockholder": 1,
    "eis_other": 0.1,
    "risk_aversion": 3,
    "participation": 0.3,
    "theta": 0.3,
    "delta": 0.08,
    "shock_sd": 0.031,
    "shock_persistence": 0.9,
    "limit_stockholder": 4,
    "limit_other": 0.3,
}
STATES = {"capital": [3.4, 3.6, 3.8], "bonds": [-0.1, 0.2, 0.5, 0.8, 1.1], "z": [0, 1]}
QUICK_GRID = {"appendix_wealth_points": 20, "appendix_capital_points": 4, "appendix_bond_points": 8}
MOST_EULER_ERROR = 1e-5


def lines(bench: Bench) -> Iterator[Line]:
    stages = {
        "states": ingest("states.csv"),
        "ours": policy(capital_points=5, bond_points=16, tolerance=1e-7),
        "appendix": policy(method="appendix", **(QUICK_GRID if bench.quick else {})),
    }
    project = Project.of(bench, stages)
    states = pd.MultiIndex.from_product(list(STATES.values()), names=list(STATES)).to_frame()
    states.to_csv(project.raw("states.csv"), index=False)
    ours, theirs = project.time("ours"), project.time("appendix")
    tolerance = 2e-2 if bench.quick else 2e-3
    agree("The policies", project.query("FROM ours"), project.query("FROM appendix"), tolerance)
    our_error = project.diagnostic("ours", "euler_error_mean")
    their_error = project.diagnostic("appendix", "euler_error_mean")
    limit = min(their_error, MOST_EULER_ERROR)
    require(our_error <= limit, f"Our mean Euler error, {our_error:.1e}, passes {limit:.1e}.")
    work = f"Participation economy (Euler error {our_error:.1e})"
    peer = f"The appendix's algorithm, as we implement it ({their_error:.1e})"
    yield Versus(work, ours, peer, theirs, 0.05)
    yield Budget(work, ours, 1)


def policy(**settings: object) -> Stage:
    return model("participation.policy", {**ECONOMY, **settings}, states="states")
