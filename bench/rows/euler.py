"""The four Euler estimators on many panels, against R's gmm; and the Monte Carlo's budget."""

from collections.abc import Iterator

import pandas as pd

from harness.checks import agree, require
from harness.measure import PEERS, Bench
from harness.project import Project, ingest, model
from harness.results import Budget, Line, Scaling, Versus

ESTIMATORS = ["AGMM", "EGMM", "GMM-LN", "GMM-D"]
ECONOMY: dict[str, object] = {
    "gamma": 4,
    "beta": 0.95,
    "sigma_n": 0.02,
    "sigma_u": 0.1,
    "mu": 0.05,
    "rho": 0.6,
    "sigma_r": 0.025,
    "periods": 100,
    "households": 100,
    "rates": "household",
}
# In nearly half of the panels, EGMM and GMM-D have no root or several.
LEAST_COMPARED = 0.4


def lines(bench: Bench) -> Iterator[Line]:
    yield estimators(bench, 10 if bench.quick else 200)
    project = Project.shipped(bench)
    count = 20 if bench.quick else 1000
    full, tenth = (
        project.time("euler.monte_carlo", "--set", f"euler.replications={replications}")
        for replications in (count, count // 10)
    )
    work = f"Euler Monte Carlo, {count:,} replications"
    yield Budget(work, full, None)
    yield Scaling(work, full, tenth)


def estimators(bench: Bench, panels: int) -> Versus:
    draws: dict[str, object] = {**ECONOMY, "replications": panels, "years": 15, "nu": 0.004}
    lives = Project.of(bench, {"lives": model("euler.simulate", draws)}, "lives")
    lives.run()
    stages = {
        "panels": ingest("panels.csv"),
        "estimates": model("euler.estimate", {"estimators": ESTIMATORS}, panel="panels"),
    }
    project = Project.of(bench, stages, "panels")
    file = project.raw("panels.csv")
    columns = "sample, household, year, consumption, real_rate"
    lives.query(f"SELECT {columns} FROM lives").to_csv(file, index=False)
    ours = project.time("estimates")
    store = "saveRDS(read.csv(commandArgs(TRUE)), 'panels.rds', compress = FALSE)"
    bench.once(["Rscript", "-e", store, file])
    theirs = bench.peer("Rscript", PEERS / "euler.R")

    # R's search is local, so it is held to ours where both converge and the root is unique.
    found = project.query(
        "SELECT sample, estimator, parameter, estimate, se FROM estimates"
        " JOIN estimates_fits USING (sample, estimator) WHERE converged AND coalesce(roots, 1) = 1"
    )
    expected = pd.read_csv(bench.folder / "estimates.csv")
    both = found.merge(expected, on=["sample", "estimator", "parameter"], suffixes=("", "_r"))
    for estimator in ESTIMATORS:
        fits = both[both["estimator"] == estimator]
        compared = fits["sample"].nunique()
        require(compared >= LEAST_COMPARED * panels, f"Only {compared} {estimator} fits compare.")
        agree(f"The {estimator} estimates", fits["estimate"], fits["estimate_r"], 1e-4)
        agree(f"The {estimator} standard errors", fits["se"] / fits["se_r"], [1] * len(fits), 1e-2)
    return Versus(f"Four Euler estimators on {panels} panels", ours, "R gmm", theirs)
