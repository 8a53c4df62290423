"""A Reprise project in the row's folder, driven through the launcher as a user would."""

import io
import json
import shutil
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from .checks import require
from .measure import ROOT, Bench, Timing

LAUNCHER = ROOT / "reprise"

Stage = Mapping[str, object]


@dataclass(frozen=True)
class Project:
    bench: Bench
    folder: Path
    launcher: Path = LAUNCHER

    @staticmethod
    def of(bench: Bench, stages: Mapping[str, Stage], name: str = "project") -> "Project":
        folder = bench.folder / name
        (folder / "raw-data").mkdir(parents=True)
        entries = (f"  {key}: {json.dumps(stage)}\n" for key, stage in stages.items())
        (folder / "pipeline.yaml").write_text("stages:\n" + "".join(entries))
        return Project(bench, folder)

    @staticmethod
    def shipped(bench: Bench, checkout: Path = ROOT, name: str = "project") -> "Project":
        """A copy of the five studies."""
        folder = bench.folder / name
        shutil.copytree(checkout / "stages", folder / "stages")
        shutil.copy(checkout / "pipeline.yaml", folder)
        (folder / "raw-data").symlink_to(checkout / "raw-data")
        return Project(bench, folder)

    def call(self, *arguments: str) -> tuple[Timing, str]:
        return self.bench.once([self.launcher, *arguments], self.folder)

    def raw(self, name: str) -> Path:
        return self.folder / "raw-data" / name

    def clear(self) -> None:
        for made in ("derived", "reports"):
            shutil.rmtree(self.folder / made, ignore_errors=True)

    def run(self, *arguments: str) -> tuple[Timing, dict[str, dict[str, Any]]]:
        """Gives the timing, and what happened to each stage."""
        timing, output = self.call("run", "--json", *arguments)
        return timing, {stage["id"]: stage for stage in json.loads(output)["stages"]}

    def time(self, stage: str, *options: str, from_nothing: bool = False) -> Timing:
        """Times one stage, computed afresh from inputs that are already stored."""
        inputs = self.stale(*options, stage) - {stage}
        if inputs:
            self.run(*options, *sorted(inputs))

        def run() -> Timing:
            if from_nothing:
                self.clear()
            timing, stages = self.run("--force", *options, stage)
            ran = [name for name, report in stages.items() if report["outcome"] == "ran"]
            require(ran == [stage], f"{stage} alone should have run, and these did: {ran}.")
            return replace(timing, work=stages[stage]["seconds"])

        return self.bench.repeat(run)

    def stale(self, *arguments: str) -> set[str]:
        _, output = self.call("status", "--json", *arguments)
        stages = json.loads(output)["stages"]
        return {stage["id"] for stage in stages if stage["outcome"] in ("ran", "restored")}

    def query(self, sql: str) -> pd.DataFrame:
        _, output = self.call("query", sql, "--format", "csv")
        return pd.read_csv(io.StringIO(output), float_precision="round_trip")

    def diagnostic(self, stage: str, name: str) -> float:
        found = self.query(f"SELECT value FROM {stage}_diagnostics WHERE name = '{name}'")
        return float(found["value"].item())


def model(name: str, params: Mapping[str, object], **inputs: str) -> Stage:
    return {"kind": "model", "model": name, "params": params, "inputs": inputs}


def ingest(file: str) -> Stage:
    return {"kind": "ingest", "file": file}
