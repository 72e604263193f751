"""How a feature looks in the tree and in space. Documents store this module's name."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from . import icon


class Stateless:
    """A proxy with nothing to save. FreeCAD asks by the second names from 0.21.2."""

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: object) -> None:
        return None

    dumps = __getstate__
    loads = __setstate__


class BooleanView(Stateless):
    def __init__(self, view: Any) -> None:
        self.attach(view)  # FreeCAD does this only for an object's first proxy.

    def attach(self, view: Any) -> None:
        self._view = view

    def getIcon(self) -> str:
        return icon(getattr(self._view.Object, "Operation", "Locus"))

    def claimChildren(self) -> list[Any]:
        feature = self._view.Object
        operands = [getattr(feature, "Base", None), *getattr(feature, "Tools", ())]
        return [operand for operand in operands if operand is not None]

    def onDelete(self, view: Any, elements: object) -> bool:
        for operand in self.claimChildren():
            operand.Visibility = True
        return True


def paint(
    feature: Any, operands: Sequence[Any], origins: Sequence[tuple[int, int]]
) -> None:
    """Gives each face the colour of the face that it is part of."""
    if origins:
        plain = [feature.ViewObject.ShapeColor]
        palettes = [_colours(operand) or plain for operand in operands]
        # One colour serves all faces, and a link array repeats those of its source.
        feature.ViewObject.DiffuseColor = [
            palettes[operand][face % len(palettes[operand])]
            for operand, face in origins
        ]


def _colours(thing: Any) -> list[Any]:
    view = thing.ViewObject
    if getattr(view, "OverrideMaterial", False):
        return [view.ShapeMaterial.DiffuseColor]
    source = thing.getLinkedObject(False)
    if source is not None and source != thing:
        return _colours(source)
    if getattr(view, "DisplayModeBody", None) == "Through" and thing.Tip is not None:
        return _colours(thing.Tip)
    return list(getattr(view, "DiffuseColor", ()))
