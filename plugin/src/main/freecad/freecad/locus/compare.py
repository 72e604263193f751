"""Shows OCCT's and Locus's results for one Boolean, side by side."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui

import locus_cad

from . import dialogs, features, progress, recipe, stock
from .recipe import Recipe, Result

# The distance between the two, in widths of the wider.
_SPACING = 1.2


def compare(boolean: Any) -> None:
    """The results go to a new document, so that the user's is not changed."""
    ours = features.is_feature(boolean)
    plan = features.recipe_of(boolean) if ours else recipe.of_stock(boolean)
    plan = dataclasses.replace(plan, refine=False)
    plan.check(boolean)
    solid = plan.operation not in ("Section", "Intersect")
    builders: dict[str, Callable[[Recipe, str], Result]] = {
        "OCCT": stock.run,
        "Locus": Recipe.run,
    }
    measure = "Volume, mm³" if solid else "Length, mm"
    rows = [["", "Validity", measure, "Time, s"]]
    shapes = {}
    for name, build in builders.items():
        try:
            shape, _, seconds = build(plan, f"{name}'s {boolean.Label}")
            size = f"{shape.Volume if solid else shape.Length:.6g}"
            rows.append([name, _validity(shape, solid), size, f"{seconds:.3f}"])
            shapes[name] = shape
        except progress.Cancelled:
            raise
        except locus_cad.LocusError as error:
            rows.append([name, f"no result: {error}", "", ""])
    _show(shapes)
    dialogs.table(f"{boolean.Label}: OCCT's result is left of Locus's.", rows)


def _validity(shape: Any, solid: bool) -> str:
    if not shape.Vertexes:
        return "empty"
    objections = [] if shape.isValid() else ["fails OCCT's check"]
    if solid:
        try:
            with progress.shown("the check") as listener:
                faults = locus_cad.check(shape, progress=listener).faults
            objections += [f"fails Locus's check: {f.reason}" for f in faults[:1]]
        except progress.Cancelled:
            raise
        except locus_cad.LocusError as error:
            objections.append(f"Locus cannot check it: {error}")
    return "; ".join(objections) or "valid"


def _show(shapes: dict[str, Any]) -> None:
    shown = {name: shape for name, shape in shapes.items() if shape.Vertexes}
    if not shown:
        return
    document = FreeCAD.newDocument("Comparison")
    step = _SPACING * max(shape.BoundBox.DiagonalLength for shape in shown.values())
    for name, shape in shown.items():
        result = document.addObject("Part::Feature", name)
        result.Shape = shape
        if name == "Locus":  # To the right, in an isometric view.
            result.Placement.move(FreeCAD.Vector(1, 1, 0).normalize() * step)
    document.recompute()
    view = FreeCADGui.getDocument(document.Name).activeView()
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
