"""Recognises a face, an edge or a vertex in another version of a shape."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import Part

# Two builders' fits and integrals of one element agree to this share of its size.
_AGREEMENT = 1e-4
_LEAST_DISTANCE = 1e-6

_LISTS = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}


def find(element: Any, name: str, shape: Any) -> str | None:
    """Returns the name in a shape of the element that had the given name in another.

    A plane face may have a new outline, as long as it is the only one in its place.
    """
    kind = element.ShapeType
    named = {f"{kind}{i}": e for i, e in enumerate(getattr(shape, _LISTS[kind]), 1)}
    if name in named and _same(element, named[name]):
        return name
    for test in (_same, _same_place_in_plane):
        found = [key for key, other in named.items() if test(element, other)]
        if len(found) == 1:
            return found[0]
    return None


def parts(merged: Sequence[Any], faces: Sequence[Any]) -> list[int]:
    """Returns for each merged face the index of the first face that lies in it."""
    points = [_inner_point(face) for face in faces]

    def part(face: Any) -> int:
        box = face.BoundBox
        reach = _reach(face)
        box.enlarge(reach)
        for index, point in enumerate(points):
            if box.isInside(point) and face.distToShape(Part.Vertex(point))[0] < reach:
                return index
        middle = _inner_point(face)
        distances = [(point - middle).Length for point in points]
        return distances.index(min(distances))

    return [part(face) for face in merged]


def _inner_point(face: Any) -> Any:
    left, right, low, high = face.ParameterRange
    for steps in (1, 4, 16):
        shares = [(step + 0.5) / steps for step in range(steps)]
        for u in (left + share * (right - left) for share in shares):
            for v in (low + share * (high - low) for share in shares):
                if face.isPartOfDomain(u, v):
                    return face.valueAt(u, v)
    return face.Vertexes[0].Point


def _reach(element: Any) -> float:
    return float(max(_AGREEMENT * element.BoundBox.DiagonalLength, _LEAST_DISTANCE))


def _same(a: Any, b: Any) -> bool:
    reach = _reach(a)
    if a.ShapeType == "Vertex":
        return bool((a.Point - b.Point).Length <= reach)
    return bool(
        (a.CenterOfMass - b.CenterOfMass).Length <= reach
        and abs(a.Area - b.Area) <= _AGREEMENT * a.Area
        and (a.ShapeType == "Face" or abs(a.Length - b.Length) <= _AGREEMENT * a.Length)
        and b.distToShape(Part.Vertex(_point_on(a)))[0] <= reach
    )


def _point_on(element: Any) -> Any:
    if element.ShapeType == "Face":
        return _inner_point(element)
    first, last = element.ParameterRange
    return element.valueAt(first + (last - first) / 3)


def _same_place_in_plane(a: Any, b: Any) -> bool:
    if a.ShapeType != "Face" or not all(
        isinstance(face.Surface, Part.Plane) for face in (a, b)
    ):
        return False
    normal = a.normalAt(0, 0)
    return bool(
        (normal - b.normalAt(0, 0)).Length <= _LEAST_DISTANCE
        and abs(normal.dot(a.CenterOfMass - b.CenterOfMass)) <= _LEAST_DISTANCE
        and a.distToShape(b)[0] <= _LEAST_DISTANCE
    )
