"""A durables equilibrium against the paper's method at equal accuracy, and its budgets."""

import shutil
from collections.abc import Iterator

from harness.checks import require
from harness.measure import ROOT, Bench
from harness.project import Project, Stage, ingest, model
from harness.results import Budget, Line, Versus

BASE_CASE = {
    "beta": 0.95,
    "sigma": 4,
    "alpha": 0.7,
    "theta": 0.36,
    "delta": 0.1,
    "buy_cost": 0.03,
    "sell_cost": 0.03,
    "borrowing": "none",
}
INCOME = """SELECT state, level, substr(target, 4)::INTEGER AS next_state, probability
FROM (UNPIVOT printed ON COLUMNS('^to_') INTO NAME target VALUE probability) ORDER BY ALL"""
RESULTS = "capital, housing, gini_housing, gini_financial, gini_wealth"
# Points for assets and for housing.
OUR_GRIDS = ((60, 20), (100, 30), (140, 42), (200, 60))


def lines(bench: Bench) -> Iterator[Line]:
    paper, reference, allowed = (
        ((40, 12), (100, 30), 0.2) if bench.quick else ((200, 60), (600, 120), 0.02)
    )
    ours = {f"ours{assets}": on_grid(assets, housing) for assets, housing in OUR_GRIDS}
    stages = {
        "paper": on_grid(*paper, method="paper"),
        "reference": on_grid(*reference, tolerance=1e-5),
        **ours,
        "none": equilibrium(),
        "natural_limit": equilibrium(borrowing="natural"),
    }
    project = with_income(bench, stages)
    project.run("reference", *ours)
    paper_time, paper_error = project.time("paper"), error(project, "paper")
    require(paper_error <= allowed, f"The paper's method is {paper_error:.2%} from the reference.")
    as_accurate = [stage for stage in ours if error(project, stage) <= paper_error]
    require(as_accurate, f"None of our grids comes within {paper_error:.2%} of the reference.")
    our_time, our_error = project.time(as_accurate[0]), error(project, as_accurate[0])
    peer = f"The paper's method, as we implement it (error {paper_error:.2%})"
    yield Versus(f"Durables equilibrium (error {our_error:.2%})", our_time, peer, paper_time, 0.05)

    yield Budget("Durables equilibrium, no borrowing, `-j 1`", project.time("none", "-j", "1"), 1.5)
    if not bench.quick:
        natural = project.time("natural_limit", "-j", "1")
        yield Budget("Durables equilibrium, natural limit, `-j 1`", natural, 5)


def with_income(bench: Bench, stages: dict[str, Stage], name: str = "project") -> Project:
    income: Stage = {"kind": "sql", "inputs": ["printed"], "query": INCOME}
    project = Project.of(bench, {"printed": ingest("income.csv"), "income": income, **stages}, name)
    shutil.copy(ROOT / "raw-data/published/durables/income.csv", project.raw("income.csv"))
    return project


def equilibrium(**changes: object) -> Stage:
    return model("durables.equilibrium", {**BASE_CASE, **changes}, income="income")


def on_grid(
    assets: int, housing: int, tolerance: float = 1e-3, method: str = "continuous"
) -> Stage:
    return equilibrium(
        asset_points=assets, housing_points=housing, tolerance=tolerance, method=method
    )


def error(project: Project, stage: str) -> float:
    """The largest relative distance of a headline result from the reference."""
    both = project.query(f"SELECT {RESULTS} FROM reference UNION ALL SELECT {RESULTS} FROM {stage}")
    return float((both.iloc[1] / both.iloc[0] - 1).abs().max(skipna=False))
