"""What a Boolean is to do, and having Locus do it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import FreeCAD
import Part

from locus_cad import BadInput, _calls, _operands

from . import elements, progress

OPERATIONS = ("Fuse", "Common", "Cut", "Section", "Intersect")

# The operation of each of Part's Booleans.
STOCK = {
    "Part::Fuse": "Fuse",
    "Part::MultiFuse": "Fuse",
    "Part::Common": "Common",
    "Part::MultiCommon": "Common",
    "Part::Cut": "Cut",
    "Part::Section": "Section",
}

_LEAST_TOLERANCE = 1e-7

# Two placements whose matrices differ by less are one.
_ROUNDING = 1e-10

# The share by which FreeCAD's quick integration differs between two layouts of faces.
_VOLUME_ERROR = 1e-4


class Result(NamedTuple):
    shape: Any
    # For each face, the operand and the face in it that it is part of.
    origins: list[tuple[int, int]]
    seconds: float


@dataclass(frozen=True)
class Recipe:
    operation: str
    operands: list[Any]
    fuzzy: float = 0.0
    refine: bool = False
    time_limit: float = _calls.DEFAULT_TIMEOUT

    def check(self, boolean: Any) -> None:
        """Refuses operands that cannot give this Boolean its shape."""
        if None in self.operands or not self.operands:
            raise BadInput("an operand is missing")
        if len(self.operands) < 2 and self.operation != "Fuse":
            raise BadInput(f"{self.operation} needs at least two operands")
        # A shape is relative to its container, so containers must not be apart.
        for operand in self.operands:
            if math.dist(_frame(operand), _frame(boolean)) > _ROUNDING:
                raise apart(boolean, operand)

    def shapes(self) -> list[Any]:
        return [shape_of(operand) for operand in self.operands]

    def run(self, title: str) -> Result:
        shapes = self.shapes()
        names = [operand.Label for operand in self.operands]
        if self.operation == "Intersect" and len(shapes) > 2:
            shapes, names = [shapes[0], Part.Compound(shapes[1:])], [names[0], "Tools"]
        with progress.shown(title) as listener:
            outcome = _calls.run(
                self.operation.lower(),
                [_operands.read(s, 0)._replace(name=n) for s, n in zip(shapes, names)],
                fuzzy=self.fuzzy,
                tolerance=max(self.fuzzy, _LEAST_TOLERANCE),
                timeout=self.time_limit,
                progress=listener,
            )
        for note in outcome.notes:
            FreeCAD.Console.PrintWarning(f"{title}: {note}\n")
        shape = _operands.result(outcome.shape, shapes[0], None)
        result = Result(shape, outcome.origins, outcome.seconds)
        return _refined(result, title) if self.refine and shape.Faces else result


def of_stock(boolean: Any) -> Recipe:
    """Returns what one of Part's Booleans does."""
    many = "Shapes" in boolean.PropertiesList
    operands = boolean.Shapes if many else [boolean.Base, boolean.Tool]
    return Recipe(STOCK[boolean.TypeId], operands, refine=boolean.Refine)


def shape_of(thing: Any) -> Any:
    """Returns the shape of a Part object, a body, a link or a container, in place."""
    shape = Part.getShape(thing)
    if shape.isNull():
        raise BadInput(f"{thing.Label} has no shape")
    return shape


def apart(a: Any, b: Any) -> BadInput:
    return BadInput(
        f"{a.Label} and {b.Label} are in different containers; "
        "move one, or make a link to it beside the other"
    )


def _frame(thing: Any) -> tuple[float, ...]:
    container = thing.getParentGeoFeatureGroup()
    place = FreeCAD.Placement() if container is None else container.getGlobalPlacement()
    return tuple(place.toMatrix().A)


def _refined(result: Result, title: str) -> Result:
    """Has OCCT merge the faces that lie in one surface, unless that does harm."""
    try:
        shape = result.shape.copy().removeSplitter()
        if len(shape.Faces) == len(result.origins):
            return result
        if shape.isValid() and math.isclose(
            shape.Volume, result.shape.Volume, rel_tol=_VOLUME_ERROR
        ):
            parts = elements.parts(shape.Faces, result.shape.Faces)
            return result._replace(
                shape=shape, origins=[result.origins[part] for part in parts]
            )
    except Part.OCCError:
        pass
    FreeCAD.Console.PrintWarning(f"{title}: left unrefined, as refining damages it\n")
    return result
