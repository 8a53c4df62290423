"""The SCF's Stata and CSV files, and ten copies of their rows, against pandas and R."""

import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from harness.checks import agree, require
from harness.measure import PEERS, Bench, data_file
from harness.project import Project, ingest
from harness.results import Line, Scaling, Versus

QUICK_ROWS = 200


def lines(bench: Bench) -> Iterator[Line]:
    for label, suffix, package, write in (
        ("Stata", "dta", "haven", write_stata),
        ("CSV", "csv", "readr", write_csv),
    ):
        timings = []
        for copies in (1, 10):
            name = f"scf{copies}.{suffix}"
            project = Project.of(bench, {"scf": ingest(name)}, f"{suffix}{copies}")
            file = project.raw(name)
            write(file, copies, QUICK_ROWS if bench.quick else None)
            work = f"SCF {label} file, {file.stat().st_size / 1e6:.0f} MB"
            timings.append(project.time("scf", from_nothing=True))
            sums = project.query("SELECT sum(COLUMNS(*)::DOUBLE) FROM scf").iloc[0]
            for peer, command in (
                ("pandas", (sys.executable, PEERS / "read.py")),
                (package, ("Rscript", PEERS / "read.R")),
            ):
                theirs = bench.peer(*command, file, "sums.csv")
                expected = pd.read_csv(bench.folder / "sums.csv")
                same = list(expected["column"].str.lower()) == list(sums.index)
                require(same, f"{peer} finds other columns in {name}.")
                agree(f"The column sums of {name} and {peer}'s", sums, expected["sum"], 1e-9)
                yield Versus(work, timings[-1], peer, theirs, 1 if copies > 1 else None)
            file.unlink()
        yield Scaling(work, timings[1], timings[0])


def write_stata(file: Path, copies: int, rows: int | None) -> None:
    table = pd.read_stata(data_file("scf/scfp2007s.zip"), convert_categoricals=False)[:rows]
    pd.concat([table] * copies).to_stata(file, write_index=False, version=118)


def write_csv(file: Path, copies: int, rows: int | None) -> None:
    with zipfile.ZipFile(data_file("scf/scfp2022excel.zip")) as archive:
        header, *records = archive.read(archive.namelist()[0]).splitlines()
    file.write_bytes(b"\n".join([header, *records[:rows] * copies, b""]))
