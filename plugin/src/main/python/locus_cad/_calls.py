"""One call on BREP text. The functions of the package and the add-on both use this."""

from __future__ import annotations

import math
import operator
from collections.abc import Sequence
from typing import NamedTuple

from . import _session
from ._errors import BadInput, Fault, LocusError, Refused, TimeLimit
from ._jvm import Message
from ._operands import Operand

DEFAULT_TIMEOUT = 600.0

# A limit of more than a year is none, and this one fits in JSON.
_LONGEST_TIMEOUT = 1e8

_NAMED_FACES = 6


class Outcome(NamedTuple):
    shape: bytes
    # For each face of the shape, the operand and the face in it that it is part of.
    origins: list[tuple[int, int]]
    notes: list[str]
    faults: list[Fault]
    seconds: float


def run(
    operation: str,
    operands: Sequence[Operand],
    *,
    timeout: float = DEFAULT_TIMEOUT,
    threads: int | None = None,
    progress: _session.Progress | None = None,
    fuzzy: float = 0.0,
    tolerance: float = 1e-7,
    self_intersection: bool = False,
) -> Outcome:
    if not timeout > 0:
        raise BadInput(f"the time limit must be positive, not {timeout}")
    if not math.isfinite(fuzzy + tolerance):
        raise BadInput(f"a distance must be finite, not {fuzzy + tolerance}")
    request = {
        "op": operation,
        "timeout": min(float(timeout), _LONGEST_TIMEOUT),
        "threads": None if threads is None else operator.index(threads),
        "fuzzy": float(fuzzy),
        "tolerance": float(tolerance),
        "selfIntersection": bool(self_intersection),
    }
    texts = [operand.text for operand in operands]
    reply = _session.call(request, texts, progress or (lambda share: None))
    names = [operand.name for operand in operands]
    if reply["status"] != "done":
        raise _error(reply, names)
    return Outcome(
        reply.get("shape", b""),
        [(operand, face) for operand, face in reply.get("origins", ())],
        _notes(reply, names),
        [_fault(fault) for fault in reply.get("faults", ())],
        reply["seconds"],
    )


def _notes(reply: Message, names: Sequence[str]) -> list[str]:
    notes = [f"{names[n['operand']]}: {n['text']}" for n in reply.get("notes", ())]
    gap = reply.get("localTolerance")
    if gap:
        notes.append(f"at some faces, gaps of up to {gap:.1e} were read as contact")
    return notes


def _error(reply: Message, names: Sequence[str]) -> LocusError:
    culprit = names[reply["operand"]] if "operand" in reply else ""
    if reply["status"] == "refused":
        fault = _fault(reply["fault"])
        text = f"{culprit} is no solid: {fault}" if culprit else str(fault)
        return Refused(text + _faces(fault, names), fault)
    kind = {"bad-input": BadInput, "late": TimeLimit}.get(reply["status"], LocusError)
    return kind(f"{culprit}: {reply['reason']}" if culprit else reply["reason"])


def _faces(fault: Fault, names: Sequence[str]) -> str:
    """Names the first faces, counting from 1 as OCCT and FreeCAD do."""
    groups = []
    for operand, name in enumerate(names):
        numbers = [str(face + 1) for at, face in fault.faces if at == operand]
        if numbers:
            noun = "face" if len(numbers) == 1 else "faces"
            more = " and more" if len(numbers) > _NAMED_FACES else ""
            groups.append(f"{noun} {', '.join(numbers[:_NAMED_FACES])}{more} of {name}")
    return f", on {' and '.join(groups)}" if groups else ""


def _fault(fields: Message) -> Fault:
    x, y, z = map(float, fields["place"])
    faces = tuple((operand, face) for operand, face in fields["faces"])
    return Fault(fields["reason"], (x, y, z), faces)
