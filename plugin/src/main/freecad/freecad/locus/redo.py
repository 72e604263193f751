"""Puts a Locus feature in the place of one of Part's Booleans."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import Any

import FreeCAD

from locus_cad import BadInput

from . import features, recipe
from .dependants import Dependants

_KEPT = ("Label", "Label2", "Placement", "Visibility", "ShapeMaterial")
_KEPT_IN_VIEW = (
    "ShapeColor",
    "Transparency",
    "LineColor",
    "LineWidth",
    "Deviation",
    "DisplayMode",
)

# Two statuses of a property. One that a user has added has the first alone.
_DYNAMIC, _NOT_SAVED = 21, 22


def redo(old: Any) -> Any:
    """Returns the new feature, which has the old one's name. It is one step to undo.

    If Locus refuses, or a dependant cannot be kept, nothing changes.
    """
    if old.TypeId not in recipe.STOCK:
        raise BadInput(f"{old.Label} is not one of Part's Booleans")
    plan = recipe.of_stock(old)
    plan.check(old)
    for operand in plan.operands:
        operand.recompute(True)
        if not operand.isValid():
            raise BadInput(f"{operand.Label} has failed; mend it first")
    result = plan.run(old.Label)
    document, name = old.Document, old.Name
    dependants = Dependants(old)
    settings = _Settings(old)
    with transaction(document, "Redo with Locus"):
        document.removeObject(name)
        new = features.add(document, name, plan)
        settings.give(new)
        features.take(new, result)
        if not new.ExpressionEngine:
            new.purgeTouched()
        dependants.restore()
        document.recompute()
    return new


@contextlib.contextmanager
def transaction(document: Any, name: str) -> Iterator[None]:
    """Makes changes one step to undo, or takes them back if there is an exception."""
    mode, document.UndoMode = document.UndoMode, 1
    document.openTransaction(name)
    try:
        yield
        document.commitTransaction()
    except BaseException:
        document.abortTransaction()
        raise
    finally:
        document.UndoMode = mode


class _Settings:
    """What the user has set on a Boolean, apart from its operands."""

    def __init__(self, old: Any) -> None:
        self._added = [
            (
                old.getTypeIdOfProperty(key),
                key,
                old.getGroupOfProperty(key),
                old.getDocumentationOfProperty(key),
            )
            for key in old.PropertiesList
            if {_DYNAMIC, _NOT_SAVED} & set(old.getPropertyStatus(key)) == {_DYNAMIC}
        ]
        keys = [key for key in _KEPT if key in old.PropertiesList]
        keys += [added[1] for added in self._added]
        self._values = {key: getattr(old, key) for key in keys}
        self._choices = {
            key: old.getEnumerationsOfProperty(key)
            for kind, key, _, _ in self._added
            if kind == "App::PropertyEnumeration"
        }
        self._expressions = old.ExpressionEngine
        keys = list(_KEPT_IN_VIEW) if FreeCAD.GuiUp else []
        self._looks = {key: getattr(old.ViewObject, key) for key in keys}

    def give(self, new: Any) -> None:
        for added in self._added:
            if added[1] in new.PropertiesList:
                raise BadInput(f"Locus needs the name of the property {added[1]}")
            new.addProperty(*added)
        for key, value in [*self._choices.items(), *self._values.items()]:
            setattr(new, key, value)
        for path, expression in self._expressions:
            new.setExpression(path, expression)
        for key, value in self._looks.items():
            setattr(new.ViewObject, key, value)
