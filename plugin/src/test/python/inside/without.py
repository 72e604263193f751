"""A document with a Locus feature, in a FreeCAD that lacks the add-on."""

import importlib.util
import math

import FreeCAD

from inside.models import assert_volume


def step_it_opens_with_its_last_shape():
    assert importlib.util.find_spec("locus_cad") is None
    document = FreeCAD.openDocument("saved.FCStd")
    document.Drill.Radius = 1
    document.recompute()
    assert_volume(document.Cut, 1000 - 40 * math.pi)
    document.save()
