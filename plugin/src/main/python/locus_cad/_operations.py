"""The operations.

Each takes these keywords:

timeout   the seconds after which it raises TimeLimit
threads   the most threads to use; all processors by default
progress  called about 20 times a second with the share of work done, in the caller's
          thread; if it raises, the call is cancelled and the exception passes on
output    a BREP file to write the result to (not for `check`). Without it, the result
          for a path is a new temporary file, which is the caller's to delete
"""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from . import _calls, _operands
from ._calls import DEFAULT_TIMEOUT
from ._errors import Fault, LocusWarning
from ._operands import PathLike
from ._session import Progress


@dataclass(frozen=True)
class Report:
    """What `check` has found. It is true if the shape is valid."""

    faults: tuple[Fault, ...]

    @property
    def valid(self) -> bool:
        return not self.faults

    def __bool__(self) -> bool:
        return self.valid


class _Boolean(Protocol):
    def __call__(
        self,
        a: object,
        *others: object,
        fuzzy: float = ...,
        output: PathLike | None = ...,
        timeout: float = ...,
        threads: int | None = ...,
        progress: Progress | None = ...,
    ) -> Any:
        ...


def _boolean(name: str, summary: str) -> _Boolean:
    def apply(
        a: object,
        *others: object,
        fuzzy: float = 0.0,
        output: PathLike | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> Any:
        limits = {"timeout": timeout, "threads": threads, "progress": progress}
        return _build(name, [a, *others], output, fuzzy=fuzzy, **limits)

    apply.__name__ = apply.__qualname__ = name
    apply.__doc__ = f"{summary}\n\nA gap of up to `fuzzy` counts as contact."
    return apply


fuse = _boolean("fuse", "Returns what lies in any operand.")
common = _boolean("common", "Returns what lies in all operands.")
cut = _boolean("cut", "Returns what lies in the first operand and in no other.")
section = _boolean("section", "Returns the edges in which the first meets the others.")


def intersect(
    a: object,
    b: object,
    *,
    tolerance: float = 1e-7,
    output: PathLike | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """Returns the curves and points in which two shapes come within a tolerance."""
    limits = {"timeout": timeout, "threads": threads, "progress": progress}
    return _build("intersect", [a, b], output, tolerance=tolerance, **limits)


def check(
    shape: object,
    *,
    self_intersection: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Report:
    """Says whether a shape is made of valid solids, and if not, why and where.

    With `self_intersection`, it also looks for faces that pass through each other.
    """
    outcome = _calls.run(
        "check",
        [_operands.read(shape, 0)],
        self_intersection=self_intersection,
        timeout=timeout,
        threads=threads,
        progress=progress,
    )
    return Report(tuple(outcome.faults))


def _build(
    operation: str, values: Sequence[object], output: PathLike | None, **settings: Any
) -> Any:
    operands = [_operands.read(value, index) for index, value in enumerate(values)]
    if output is not None:
        _operands.check_output(output, values)
    outcome = _calls.run(operation, operands, **settings)
    for note in outcome.notes:
        warnings.warn(note, LocusWarning, stacklevel=3)
    return _operands.result(outcome.shape, values[0], output)
