"""The objects that the user means by a selection."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import FreeCADGui


class Picked(NamedTuple):
    """An object, and the path to it from the outermost of its containers."""

    thing: Any
    root: Any
    path: str

    def select_faces(self, faces: Iterable[int]) -> None:
        path = self.path
        tip = getattr(self.thing.getLinkedObject(True), "Tip", None)
        if tip is not None:  # What a body shows is its last step.
            path += f"{tip.Name}."
        for face in sorted(faces):
            FreeCADGui.Selection.addSelection(self.root, f"{path}Face{face + 1}")


def picked() -> list[Picked]:
    """Returns each once, in order. A face or a step of a body stands for the whole."""
    found: dict[str, Picked] = {}
    for item in FreeCADGui.Selection.getSelectionEx("", 0):
        for path in item.SubElementNames or [""]:
            each = _descend(item.Object, path)
            found.setdefault(each.thing.FullName, each)
    return list(found.values())


def _descend(root: Any, path: str) -> Picked:
    thing, walked = root, ""
    for name in path.split(".")[:-1]:
        # From FreeCAD 1.0 on, an element has a second name, which starts with ";".
        inner = None if name.startswith(";") else thing.getSubObject(f"{name}.", 1)
        if inner is None or _has_own_shape(thing):
            break
        thing, walked = inner, f"{walked}{name}."
    return Picked(thing, root, walked)


def _has_own_shape(thing: Any) -> bool:
    return bool(
        thing.isDerivedFrom("PartDesign::Body")
        or thing.hasExtension("App::LinkBaseExtension")
    )
