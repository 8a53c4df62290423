"""Times whole processes, and takes medians."""

import os
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .checks import Failure, require

ROOT = Path(__file__).resolve().parents[2]
PEERS = ROOT / "bench" / "peers"
USUAL_REPEATS = 5
ENOUGH_SECONDS = 12

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Timing:
    """Seconds and megabytes. `work` is the program's own timing of the task, without start-up."""

    wall: float
    cpu: float
    memory: float
    work: float | None = None
    runs: int = 1


def median(timings: Sequence[Timing]) -> Timing:
    work = [timing.work for timing in timings if timing.work is not None]
    return Timing(
        statistics.median(timing.wall for timing in timings),
        statistics.median(timing.cpu for timing in timings),
        statistics.median(timing.memory for timing in timings),
        statistics.median(work) if work else None,
        len(timings),
    )


@dataclass(frozen=True)
class Bench:
    """A row's folder and settings."""

    folder: Path
    quick: bool
    repeats: int | None

    def once(self, command: Command, where: Path | None = None) -> tuple[Timing, str]:
        """Runs a command, and gives its timing and standard output."""
        usage = self.folder / "usage.txt"
        # A direct child would count this process's memory as its own.
        timed = ["/usr/bin/time", "-f", "%U %S %M", "-o", str(usage), *map(str, command)]
        start = time.perf_counter()
        done = subprocess.run(
            timed,
            cwd=where or self.folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
        wall = time.perf_counter() - start
        output = done.stdout.decode(errors="replace")
        if done.returncode != 0:
            said = output[-1000:] + done.stderr.decode(errors="replace")[-3000:]
            raise Failure(f"{' '.join(map(str, command))} exited with {done.returncode}:\n{said}")
        user, system, kilobytes = map(float, usage.read_text().split())
        return Timing(wall, user + system, kilobytes / 1024), output

    def enough(self, timings: Sequence[Timing]) -> bool:
        if self.repeats is not None:
            return len(timings) >= self.repeats
        return len(timings) >= USUAL_REPEATS or sum(t.wall for t in timings) > ENOUGH_SECONDS

    def repeat(self, run: Callable[[], Timing]) -> Timing:
        timings = [run()]
        while not self.enough(timings):
            timings.append(run())
        return median(timings)

    def in_turns(self, *runs: Callable[[], Timing]) -> list[Timing]:
        """For close races, which a machine that drifts would otherwise decide."""
        timings = [[run()] for run in runs]
        while not self.enough(timings[0]):
            for taken, run in zip(timings, runs):
                taken.append(run())
        return [median(taken) for taken in timings]

    def peer(self, *command: str | Path) -> Timing:
        """Times a script that prints `work SECONDS`, and `checking SECONDS` to have them back."""

        def run() -> Timing:
            timing, output = self.once(command)
            said = dict(re.findall(r"^(work|checking) +(\S+) *$", output, re.MULTILINE))
            require("work" in said, f"{command[0]} did not finish:\n{output[-2000:]}")
            wall = timing.wall - float(said.get("checking", 0))
            return replace(timing, wall=wall, work=float(said["work"]))

        return self.repeat(run)


def data_file(name: str) -> Path:
    folders = [Path(f) for f in os.environ.get("REPRISE_DATA", "").split(os.pathsep) if f]
    for folder in [ROOT / "raw-data", *folders]:
        if (folder / name).is_file():
            return (folder / name).resolve()
    raise Failure(f"{name} is needed. Put it under raw-data/, or name its folder in REPRISE_DATA.")
