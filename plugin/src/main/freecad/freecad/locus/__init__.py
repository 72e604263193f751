"""Locus's Booleans as FreeCAD features.

A macro uses `features.make` and `redo.redo`; both work without the window.
"""

from pathlib import Path


def icon(name: str) -> str:
    return str(Path(__file__).with_name("icons") / f"{name}.svg")
