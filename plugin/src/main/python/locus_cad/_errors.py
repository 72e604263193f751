"""What can go wrong."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """Why a shape is no valid solid, or why an operation has no result.

    Each of `faces` is an operand's index and the index of a face in it, both from 0.
    """

    reason: str
    place: tuple[float, float, float]
    faces: tuple[tuple[int, int], ...]

    def __str__(self) -> str:
        place = (round(x, 9) + 0.0 for x in self.place)  # Neither 1e-16 nor -0.
        return "{} at ({:.6g}, {:.6g}, {:.6g})".format(self.reason, *place)


class LocusError(Exception):
    """The base of this package's exceptions, and by itself a failure of the JVM."""


class JavaNotFound(LocusError):
    """There is no Java, or only one that is too old."""


class BadInput(LocusError, ValueError):
    """An operand cannot be read, or an argument is out of range."""


class TimeLimit(LocusError, TimeoutError):
    """The time limit has passed."""


class Refused(LocusError):
    """There is no result that Locus can vouch for. `fault` says why and where."""

    def __init__(self, message: str, fault: Fault) -> None:
        # Both are in args, so that the exception can come back from another process.
        super().__init__(message, fault)
        self.fault = fault

    def __str__(self) -> str:
        return str(self.args[0])


class LocusWarning(UserWarning):
    """Part of an operand was sewn or left out, or a gap was read as contact."""
