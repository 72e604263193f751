"""Checks objects, and selects their faulty faces."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui

import locus_cad

from . import dialogs, progress, recipe
from .selection import Picked

# The message names this many faults of an object; the report view has them all.
_NAMED_FAULTS = 8


def check(picked: Sequence[Picked], crossings: bool = False) -> None:
    reports = [_report(each.thing, crossings) for each in picked]
    if not all(reports):
        FreeCADGui.Selection.clearSelection()
    lines = []
    for each, report in zip(picked, reports):
        label, faults = each.thing.Label, report.faults
        lines.append(f"{label} is valid." if report else f"{label} is not valid:")
        lines += [f"  • {fault}" for fault in faults[:_NAMED_FAULTS]]
        if len(faults) > _NAMED_FAULTS:
            lines.append(f"  and {len(faults) - _NAMED_FAULTS} more")
        for fault in faults:
            FreeCAD.Console.PrintMessage(f"{label}: {fault}\n")
        each.select_faces({face for fault in faults for _, face in fault.faces})
    offer = "Look for self-intersections" if all(reports) and not crossings else None
    if dialogs.tell("\n".join(lines), offer):
        check(picked, crossings=True)


def _report(thing: Any, crossings: bool) -> locus_cad.Report:
    shape = recipe.shape_of(thing)
    try:
        with progress.shown(thing.Label) as listener:
            return locus_cad.check(
                shape, self_intersection=crossings, progress=listener
            )
    except locus_cad.BadInput as error:
        reason = str(error).partition(": ")[2]
        raise locus_cad.BadInput(f"{thing.Label}: {reason}") from error
