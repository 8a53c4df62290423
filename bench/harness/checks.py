"""What stops a row: a command that fails, or answers that differ."""

import numpy as np
import numpy.typing as npt


class Failure(Exception):
    pass


def require(condition: object, problem: str) -> None:
    if not condition:
        raise Failure(problem)


def agree(what: str, ours: npt.ArrayLike, theirs: npt.ArrayLike, tolerance: float) -> None:
    """The tolerance is relative above 1 and absolute below. A missing value never agrees."""
    a, b = np.asarray(ours, dtype=float), np.asarray(theirs, dtype=float)
    require(a.size > 0 and a.shape == b.shape, f"{what}: the shapes are {a.shape} and {b.shape}.")
    gap = np.max(np.abs(a - b) / np.maximum(1, np.abs(b)))
    require(gap <= tolerance, f"{what} differ by {gap:.2g}, and {tolerance:g} is allowed.")
