"""doit: ten copies in a chain from each source."""

from collections.abc import Iterator
from pathlib import Path

DOIT_CONFIG = {"reporter": "zero"}


def task_copy() -> Iterator[dict[str, object]]:
    for source in sorted(Path("sources").iterdir()):
        before = str(source)
        for link in range(10):
            target = f"out/{source.stem}_{link}.txt"
            yield {
                "name": target,
                "actions": [f"cp {before} {target}"],
                "file_dep": [before],
                "targets": [target],
            }
            before = target
