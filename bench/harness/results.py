"""The lines of the results, and their Markdown."""

from collections.abc import Sequence
from dataclasses import dataclass

from .measure import Timing

TEN_TIMES = 12
BUSY_CORES = 1.7


@dataclass(frozen=True)
class Versus:
    """Our time over a peer's should be at most `target`."""

    work: str
    ours: Timing
    peer: str
    theirs: Timing
    target: float | None = None

    HEADER = (
        "Work | Peer | Ours, s | Peer's, s | Ratio | Target | Met | Work alone, s | Its ratio"
        " | Peak MB | Its ratio | Runs"
    )

    def cells(self, judged: bool) -> list[str]:
        ratio = self.ours.wall / self.theirs.wall
        return [
            self.work,
            self.peer,
            figure(self.ours.wall),
            figure(self.theirs.wall),
            figure(ratio),
            "" if self.target is None else f"{self.target:g}",
            verdict(ratio <= self.target) if judged and self.target is not None else "",
            *pair(self.ours.work, self.theirs.work),
            *pair(self.ours.memory, self.theirs.memory),
            f"{self.ours.runs} / {self.theirs.runs}",
        ]


@dataclass(frozen=True)
class Budget:
    """Our time should be at most `seconds`, and our peak memory at most `megabytes`."""

    work: str
    ours: Timing
    seconds: float | None
    megabytes: float | None = None
    both_cores: bool = False

    HEADER = "Work | Ours, s | Budget | Met | Work alone, s | Cores busy | Peak MB | Runs"

    def cells(self, judged: bool) -> list[str]:
        cores = self.ours.cpu / self.ours.wall
        limits: dict[str, bool] = {}
        if self.seconds is not None:
            limits[f"{self.seconds:g} s"] = self.ours.wall <= self.seconds
        if self.megabytes is not None:
            limits[f"{self.megabytes:g} MB"] = self.ours.memory <= self.megabytes
        if self.both_cores:
            limits[f"{BUSY_CORES:g} cores busy"] = cores >= BUSY_CORES
        return [
            self.work,
            figure(self.ours.wall),
            ", ".join(limits),
            ", ".join(map(verdict, limits.values())) if judged else "",
            figure(self.ours.work),
            f"{cores:.1f}",
            figure(self.ours.memory),
            str(self.ours.runs),
        ]


@dataclass(frozen=True)
class Scaling:
    """Ten times the work. Start-up would flatter it, so the work alone is judged too."""

    work: str
    ours: Timing
    tenth: Timing

    HEADER = (
        "Ten times the work | Large / small, s | Ratio | Work alone, s | Its ratio | Target | Met"
        " | Peak MB | Its ratio"
    )

    def cells(self, judged: bool) -> list[str]:
        times = [(self.ours.wall, self.tenth.wall), (self.ours.work, self.tenth.work)]
        met = all(large <= TEN_TIMES * small for large, small in times if large and small)
        return [
            self.work,
            *pair(*times[0]),
            *pair(*times[1]),
            str(TEN_TIMES),
            verdict(met) if judged else "",
            *pair(self.ours.memory, self.tenth.memory),
        ]


Line = Versus | Budget | Scaling


def figure(value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:,.0f}" if value >= 100 else f"{value:#.{3 if value >= 1 else 2}g}"


def pair(first: float | None, second: float | None) -> list[str]:
    if not first or not second:
        return ["", ""]
    return [f"{figure(first)} / {figure(second)}", figure(first / second)]


def verdict(met: bool) -> str:
    return "yes" if met else "**no**"


def tables(lines: Sequence[Line], judged: bool) -> str:
    parts = []
    for kind, header in (
        (Versus, Versus.HEADER),
        (Budget, Budget.HEADER),
        (Scaling, Scaling.HEADER),
    ):
        rows = [" | ".join(line.cells(judged)) for line in lines if isinstance(line, kind)]
        if rows:
            rule = "|" + "---|" * (header.count("|") + 1)
            parts.append("\n".join([f"| {header} |", rule, *(f"| {row} |" for row in rows)]))
    return "\n\n".join(parts)
