"""The linear debt economy against Dynare, and the cost of ten times the agents."""

import shutil
from collections.abc import Iterator

import numpy as np
import pandas as pd

from harness.checks import agree
from harness.measure import PEERS, Bench
from harness.project import Project, ingest, model
from harness.results import Line, Scaling, Versus

# About the most that Dynare solves in two minutes on the machine of docs/performance.md.
DYNARE_AGENTS = 700
DYNARE = "/usr/lib/dynare/matlab"
ECONOMY = {
    "beta": 0.965,
    "gamma": 0.865,
    "j": 0.117,
    "delta": 0.04,
    "ltv": 0.729,
    "phi": 0.0001,
    "rho_z": 0.75,
}
EXPECTATIONS = {**ECONOMY, "rho_a": 0.54, "rho_m": 0.84}
POPULATION = {**ECONOMY, "patient_share": 0.65, "creditor_share": 0.35, "initial_debt": 0.66}
YEARS = 41


def lines(bench: Bench) -> Iterator[Line]:
    yield against_dynare(bench, 10 if bench.quick else DYNARE_AGENTS)
    project = Project.shipped(bench)
    agents, replications = (500, 5) if bench.quick else (5000, 500)
    options = ("--set", f"debt.replications={replications}", "--set")
    large, small = (
        project.time("debt.baseline", *options, f"debt.agents={count}")
        for count in (agents, agents // 10)
    )
    yield Scaling(f"Debt simulation, {agents:,} agents", large, small)


def against_dynare(bench: Bench, count: int) -> Versus:
    inputs = {"agents": "agents", "shocks": "agents_shocks", "drivers": "drivers"}
    stages = {
        "drivers": ingest("drivers.csv"),
        "agents": model("debt.draw", {**POPULATION, "agents": count}, drivers="drivers"),
        "paths": model("debt.linear", EXPECTATIONS, **inputs),
    }
    project = Project.of(bench, stages, "linear")
    t = np.arange(YEARS)
    drivers = pd.DataFrame(
        {
            "year": 1963 + t,
            "log_income": 0.02 * np.sin(t),
            "ltv_change": 0.03 * np.sin(t / 3),
            "sd_log_earnings": 0.52 + 0.005 * t,
        }
    )
    drivers.to_csv(project.raw("drivers.csv"), index=False)
    ours = project.time("paths")

    write_dynare_inputs(project, drivers)
    script = f"addpath {DYNARE}; tic; dynare debt nolog noclearall; printf('work %f\\n', toc)"
    theirs = bench.peer("octave", "--no-gui", "--norc", "--eval", script)
    expected = np.loadtxt(bench.folder / "paths.csv", delimiter=",")
    rates = project.query("FROM paths_totals ORDER BY year")["gross_rate"]
    agree("The interest rates", rates, np.exp(expected[:, 0]), 1e-7)
    paths = project.query("FROM paths ORDER BY year, agent")
    c, h, b, _ = expected[:, 3:].reshape(-1, 4).T
    agree("The paths of consumption", paths["consumption"], np.exp(c), 1e-7)
    agree("The paths of housing", paths["housing"], np.exp(h), 1e-7)
    agree("The paths of debt", paths["debt"], np.where(paths["patient"], b, np.exp(b)), 1e-7)
    return Versus(f"Linear debt economy, {count} agents", ours, "Dynare", theirs, 0.02)


def write_dynare_inputs(project: Project, drivers: pd.DataFrame) -> None:
    folder = project.bench.folder
    shutil.copy(PEERS / "debt.mod", folder)
    agents = project.query("FROM agents ORDER BY agent")
    values: dict[str, object] = {**EXPECTATIONS, "agents": len(agents)}
    values.update({name: agents[name].astype(float).tolist() for name in agents})
    defines = (f"@#define the_{name} = {value}\n" for name, value in values.items())
    (folder / "values.mod").write_text("".join(defines))

    shocks = project.query("FROM agents_shocks ORDER BY year, agent")["shock"].to_numpy()
    aggregate = [
        (drivers[series] - EXPECTATIONS[rho] * drivers[series].shift())[1:]
        for series, rho in (("log_income", "rho_a"), ("ltv_change", "rho_m"))
    ]
    innovations = np.column_stack([*aggregate, shocks.reshape(YEARS - 1, -1)])
    np.savetxt(folder / "innovations.csv", innovations, delimiter=",")
