"""Chains of ten copy commands, against Snakemake and doit."""

import itertools
import shutil
from collections.abc import Iterator
from pathlib import Path

from harness.checks import require
from harness.measure import PEERS, Bench, Timing
from harness.project import Project, Stage
from harness.results import Line, Scaling, Versus

LINKS = 10
DOIT_TARGET_FROM = 300


def lines(bench: Bench) -> Iterator[Line]:
    built: list[Timing] = []
    sizes = (10, 100) if bench.quick else (30, 300, 3000)
    for size in sizes:
        chains = Chains(bench, size // LINKS)
        ours, doit_built = bench.in_turns(chains.build, chains.build_with_doit)
        built.append(ours)
        snakemake_built = bench.once(chains.snakemake_command, chains.snakemake)[0]
        chains.check_copies()
        work = f"{size:,} stages from nothing"
        yield Versus(work, ours, "Snakemake", snakemake_built, 0.5 if size == 300 else None)
        yield Versus(work, ours, "doit", doit_built)

        after_work, after_touch, doit, snakemake = bench.in_turns(
            chains.idle_after_work, chains.idle_after_touch, chains.doit_idle, chains.snakemake_idle
        )
        work = f"Nothing to do, {size:,} stages"
        yield Versus(work, after_work, "Snakemake", snakemake, 0.25)
        yield Versus(work, after_work, "doit", doit, 0.5 if size >= DOIT_TARGET_FROM else None)
        yield Versus(f"{work}, after a `touch`", after_touch, "Snakemake", snakemake)
    yield Scaling(f"{sizes[-1]:,} stages from nothing", built[-1], built[-2])


class Chains:
    """The same chains in three folders, one for each program."""

    def __init__(self, bench: Bench, count: int) -> None:
        self.bench = bench
        self.count = count
        self.edits = itertools.count()
        stages = {f"c{c}_{link}": copy(c, link) for c in range(count) for link in range(LINKS)}
        self.project = Project.of(bench, stages, f"reprise{count}")
        self.doit = self.peer_folder("doit", "dodo.py")
        self.snakemake = self.peer_folder("snakemake", "Snakefile")
        self.doit_command = ["doit", "-n", "2", "-P", "thread"]
        self.snakemake_command = ["snakemake", "--cores", "2", "--scheduler", "greedy", "--quiet"]
        for folder in (self.project.folder, self.doit, self.snakemake):
            (folder / "sources").mkdir()
            for chain in range(count):
                (folder / "sources" / f"{chain}.txt").write_text(f"chain {chain}\n")

    def peer_folder(self, name: str, script: str) -> Path:
        folder = self.bench.folder / f"{name}{self.count}"
        folder.mkdir()
        shutil.copy(PEERS / script, folder)
        return folder

    def build(self) -> Timing:
        self.project.clear()
        return self.run(expected=self.count * LINKS)

    def run(self, expected: int) -> Timing:
        timing, stages = self.project.run("-j", "2")
        moved = sum(stage["outcome"] != "current" for stage in stages.values())
        require(moved == expected, f"{moved} stages ran, where {expected} should have.")
        return timing

    def idle_after_work(self) -> Timing:
        (self.project.folder / "sources" / "0.txt").write_text(f"edit {next(self.edits)}\n")
        self.run(expected=LINKS)
        return self.run(expected=0)

    def idle_after_touch(self) -> Timing:
        """A file's stamp has moved, so the shortcut is off and every stage is planned."""
        (self.project.folder / "sources" / "0.txt").touch()
        return self.run(expected=0)

    def build_with_doit(self) -> Timing:
        shutil.rmtree(self.doit / "out", ignore_errors=True)
        for database in self.doit.glob(".doit.db*"):
            database.unlink()
        (self.doit / "out").mkdir()
        return self.bench.once(self.doit_command, self.doit)[0]

    def doit_idle(self) -> Timing:
        return self.peer_idle(["doit"], self.doit)  # Threads would only slow it here.

    def snakemake_idle(self) -> Timing:
        return self.peer_idle(self.snakemake_command, self.snakemake)

    def peer_idle(self, command: list[str], folder: Path) -> Timing:
        def stamps() -> dict[Path, int]:
            return {file: file.stat().st_mtime_ns for file in (folder / "out").iterdir()}

        before = stamps()
        timing, _ = self.bench.once(command, folder)
        require(stamps() == before, f"{command[0]} found something to do.")
        return timing

    def check_copies(self) -> None:
        last = LINKS - 1
        for chain in range(self.count):
            for file in (
                self.project.folder / "derived" / f"c{chain}_{last}" / f"{last}.txt",
                self.doit / "out" / f"{chain}_{last}.txt",
                self.snakemake / "out" / f"{chain}_{last}.txt",
            ):
                right = file.is_file() and file.read_text() == f"chain {chain}\n"
                require(right, f"{file} is not a copy of its source.")


def copy(chain: int, link: int) -> Stage:
    source = f"{link - 1}.txt" if link else f"sources/{chain}.txt"
    reads = {"inputs": [f"c{chain}_{link - 1}"]} if link else {"files": [source]}
    return {
        "kind": "command",
        "run": f"cp {source} {link}.txt",
        "outputs": [f"{link}.txt"],
        **reads,
    }
