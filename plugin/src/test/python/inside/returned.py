"""A document that comes back from a FreeCAD without the add-on."""

import math

import FreeCAD

from inside.models import assert_volume


def step_its_features_catch_up_with_their_operands():
    document = FreeCAD.openDocument("saved.FCStd")
    assert document.Cut.Proxy is None and document.Drill.Radius == 1
    document.recompute()
    assert_volume(document.Cut, 1000 - 10 * math.pi)
