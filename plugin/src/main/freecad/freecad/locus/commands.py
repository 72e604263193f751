"""The commands of the workbench."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import FreeCADGui

from locus_cad import LocusError

from . import check, compare, dialogs, features, icon, progress, recipe, redo
from .selection import Picked, picked


@dataclass
class _Command:
    name: str
    text: str
    tip: str
    accepts: Callable[[list[Any]], bool]
    act: Callable[[list[Picked]], object]

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": self.text, "ToolTip": self.tip, "Pixmap": icon(self.name)}

    def IsActive(self) -> bool:
        return self.accepts([each.thing for each in picked()])

    def Activated(self) -> None:
        try:
            self.act(picked())
        except progress.Cancelled:
            pass
        except LocusError as error:
            dialogs.complain(str(error))


def register() -> list[str]:
    """Registers the commands, and returns their names in the order of the menu."""
    commands = [
        _Command(
            "Redo",
            "Redo with Locus",
            "Replace the selected Part Boolean by a Locus one, keeping its dependants",
            lambda things: len(things) == 1 and things[0].TypeId in recipe.STOCK,
            lambda chosen: redo.redo(chosen[0].thing),
        ),
        _boolean("Fuse", "Fuse", "Join the selected solids"),
        _boolean("Common", "Common", "Keep what all the selected solids share"),
        _boolean("Cut", "Cut", "Take the other selected solids from the first"),
        _boolean("Section", "Section", "The edges where the first meets the others"),
        _boolean(
            "Intersect",
            "Intersection curves",
            "The curves and points where the first selected shape meets the others",
        ),
        _Command(
            "Check",
            "Check",
            "Check the selected solids, and select their faulty faces",
            bool,
            check.check,
        ),
        _Command(
            "Compare",
            "Compare with OCCT",
            "Show OCCT's and Locus's results for the selected Boolean",
            lambda things: len(things) == 1 and _is_boolean(things[0]),
            lambda chosen: compare.compare(chosen[0].thing),
        ),
    ]
    for command in commands:
        FreeCADGui.addCommand(f"Locus_{command.name}", command)
    return [f"Locus_{command.name}" for command in commands]


def _boolean(operation: str, text: str, tip: str) -> _Command:
    def make(chosen: list[Picked]) -> None:
        operands = [each.thing for each in chosen]
        document = operands[0].Document
        with redo.transaction(document, text):
            feature = features.make(operation, operands)
            document.recompute()
            if not feature.isValid():  # It has no shape yet to stand in for them.
                for operand in operands:
                    operand.Visibility = True
        FreeCADGui.Selection.clearSelection()
        if not feature.isValid():
            dialogs.complain(f"{feature.Label} has failed: {feature.getStatusString()}")

    return _Command(operation, text, tip, lambda things: len(things) > 1, make)


def _is_boolean(thing: Any) -> bool:
    return thing.TypeId in recipe.STOCK or features.is_feature(thing)
