"""The parametric feature. Documents store this module's name and the properties."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD

from locus_cad import BadInput

from . import view
from .recipe import OPERATIONS, Recipe, Result, apart

# Rises when an add-on of the last version would misread the properties.
VERSION = 1

_PROPERTIES = (
    ("Integer", "LocusVersion", "The version of these properties"),
    ("Enumeration", "Operation", "What is made of the base and the tools"),
    ("Link", "Base", "The first operand"),
    ("LinkList", "Tools", "The other operands"),
    ("Precision", "Fuzzy", "A gap, in mm, that counts as contact"),
    ("Bool", "Refine", "Merge neighbouring faces that lie in one surface"),
    ("Float", "TimeLimit", "The seconds after which a recompute fails"),
)


class Boolean(view.Stateless):
    """The proxy of every Locus feature."""

    def execute(self, feature: Any) -> None:
        """An exception marks the feature as failed, and leaves it its last shape."""
        if feature.LocusVersion > VERSION:
            raise BadInput(f"{feature.Label} needs a newer version of the Locus add-on")
        recipe = recipe_of(feature)
        recipe.check(feature)
        take(feature, recipe.run(feature.Label))


def make(operation: str, operands: Sequence[Any]) -> Any:
    """Adds a feature beside its operands, which the next recompute gives its shape."""
    if operation not in OPERATIONS:
        raise BadInput(f"the operation must be one of {', '.join(OPERATIONS)}")
    if not operands:
        raise BadInput("an operand is missing")
    first = operands[0]
    container = first.getParentGeoFeatureGroup()
    if container is not None and container.isDerivedFrom("PartDesign::Body"):
        raise BadInput(f"{first.Label} is a step of {container.Label}; use the body")
    for other in operands:
        same_place = other.getParentGeoFeatureGroup() == container
        if other.Document != first.Document or not same_place:
            raise apart(first, other)
    feature = add(first.Document, operation, Recipe(operation, list(operands)))
    for group in (container, first.getParentGroup()):
        if group is not None:
            group.addObject(feature)
    if operation not in ("Section", "Intersect"):
        for operand in operands:
            operand.Visibility = False
    return feature


def add(document: Any, name: str, recipe: Recipe) -> Any:
    feature = document.addObject("Part::FeaturePython", name)
    for kind, key, meaning in _PROPERTIES:
        feature.addProperty(f"App::Property{kind}", key, "Locus", meaning)
    feature.LocusVersion = VERSION
    feature.setEditorMode("LocusVersion", ["Hidden", "ReadOnly"])
    feature.Operation = list(OPERATIONS)
    feature.Operation = recipe.operation
    feature.Base, *feature.Tools = recipe.operands
    feature.Fuzzy = recipe.fuzzy
    feature.Refine = recipe.refine
    feature.TimeLimit = recipe.time_limit
    attach(feature)
    return feature


def attach(feature: Any) -> None:
    feature.Proxy = Boolean()
    if FreeCAD.GuiUp:
        feature.ViewObject.Proxy = view.BooleanView(feature.ViewObject)


def is_feature(thing: Any) -> bool:
    return isinstance(getattr(thing, "Proxy", None), Boolean)


def recipe_of(feature: Any) -> Recipe:
    return Recipe(
        feature.Operation,
        [feature.Base, *feature.Tools],
        feature.Fuzzy,
        feature.Refine,
        feature.TimeLimit,
    )


def take(feature: Any, result: Result) -> None:
    """Gives a feature a result, moved by the feature's own placement."""
    result.shape.Placement = feature.Placement
    feature.Shape = result.shape
    if FreeCAD.GuiUp:
        view.paint(feature, recipe_of(feature).operands, result.origins)
