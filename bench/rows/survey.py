"""Weighted statistics with replicate-weight errors, against R's survey and mitools."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from harness.checks import agree, require
from harness.measure import PEERS, Bench, data_file
from harness.project import Project, Stage, ingest
from harness.results import Line, Versus

VARIABLES = ("income", "networth")
CASES: dict[str, tuple[str, list[str], list[str]]] = {
    "means": ("Means", ["mean"], []),
    "by_age": ("Means and medians by age", ["mean", "median"], ["agecl"]),
}
VARIANTS = (("R survey", (), 0.2), ("R survey, its QR step bypassed", ("no_qr",), None))


def lines(bench: Bench) -> Iterator[Line]:
    households, replicates = (300, 20) if bench.quick else (4500, 999)
    stages = {case: statistics(measures, by) for case, (_, measures, by) in CASES.items()}
    project = Project.of(
        bench, {"data": ingest("data.dta"), "weights": ingest("weights.dta"), **stages}
    )
    write_survey(project, households, replicates)
    bench.once(["Rscript", PEERS / "survey.R", "store", project.raw("")])
    for case, (label, _, by) in CASES.items():
        ours = project.time(case)
        found = project.query(f"FROM {case}")
        work = f"{label}: {households:,} households, {replicates} replicates"
        for peer, options, target in VARIANTS:
            theirs = bench.peer("Rscript", PEERS / "survey.R", case, *options)
            expected = pd.read_csv(bench.folder / "estimates.csv")
            both = found.merge(expected, on=[*by, "statistic"], suffixes=("", "_r"))
            require(len(both) == len(found) == len(expected), "R gives other statistics.")
            agree(f"{label}: the estimates", both["estimate"], both["estimate_r"], 1e-9)
            agree(f"{label}: the standard errors", both["se"], both["se_r"], 1e-9)
            yield Versus(work, ours, peer, theirs, target)


def statistics(measures: list[str], by: list[str]) -> Stage:
    return {
        "kind": "statistics",
        "inputs": {"data": "data", "replicates": "weights"},
        "weight": "wgt",
        "implicate": "implicate",
        "by": by,
        "statistics": {f"{m}_{x}": {m: x} for m in measures for x in VARIABLES},
        "replicate_weights": {
            "columns": "wt1b*",
            "multiplicities": "mm*",
            "key": ["yy1"],
            "method": "bootstrap",
        },
    }


def write_survey(project: Project, households: int, replicates: int) -> None:
    """Real households of 2022, with invented replicate weights in the layout of the SCF's."""
    columns = ["yy1", "y1", "wgt", "agecl", *VARIABLES]
    data = pd.read_csv(data_file("scf/scfp2022excel.zip"), usecols=lambda c: c.lower() in columns)
    data = data.rename(columns=str.lower)[: 5 * households]
    data["implicate"] = data["y1"] % 10
    data.to_stata(project.raw("data.dta"), write_index=False)

    first = data[data["implicate"] == 1]
    random = np.random.default_rng(1)
    weights = {"yy1": first["yy1"].to_numpy()}
    for r in range(1, replicates + 1):
        drawn = np.bincount(random.integers(households, size=households), minlength=households)
        weight = 5 * first["wgt"].to_numpy() * random.uniform(0.9, 1.1, households)
        weights[f"wt1b{r}"] = np.where(drawn > 0, weight, np.nan)
        weights[f"mm{r}"] = np.where(drawn > 0, drawn, np.nan)
    pd.DataFrame(weights).to_stata(project.raw("weights.dta"), write_index=False)
