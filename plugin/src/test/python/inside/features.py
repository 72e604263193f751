"""The add-on's features, without the window."""

import math

import FreeCAD
import locus_cad
import Part
import pytest
from FreeCAD import Vector
from freecad.locus import features

from inside.models import add, assert_volume, block_and_drill, new_document

HOLE = 40 * math.pi


def step_each_operation_has_its_shape():
    document = new_document()
    operands = block_and_drill(document)
    volumes = {"Fuse": 1000 + HOLE, "Common": HOLE, "Cut": 1000 - HOLE}
    made = {k: features.make(k, operands) for k in [*volumes, "Section", "Intersect"]}
    document.recompute()
    for operation, feature in made.items():
        if operation in volumes:
            assert_volume(feature, volumes[operation])
        else:
            assert feature.Shape.Length == pytest.approx(8 * math.pi, rel=1e-5)


def step_it_takes_bodies_and_links_and_has_a_placement():
    document = new_document()
    _, drill = block_and_drill(document)
    body = add(document, "PartDesign::Body", "Body", (100, 0, 0))
    body.newObject("PartDesign::AdditiveBox", "Step")
    link = add(document, "App::Link", "Link", LinkedObject=drill)
    link.Placement.Base = Vector(105, 5, -5)
    cut = features.make("Cut", [body, link])
    cut.Placement.Base = Vector(0, 0, 7)
    document.recompute()
    assert_volume(cut, 1000 - HOLE)
    assert cut.Shape.Solids[0].CenterOfMass.isEqual(Vector(105, 5, 12), 1e-6)


def step_a_refusal_fails_the_feature_and_keeps_its_shape():
    document = new_document()
    block, _ = block_and_drill(document)
    solid = Part.makeBox(5, 5, 5)
    tool = add(document, "Part::Feature", "Tool", Shape=solid, Label="Öffner")
    cut = features.make("Cut", [block, tool])
    document.recompute()
    tool.Shape = Part.Shell(solid.Faces[:5])
    document.recompute()
    assert not cut.isValid() and "Öffner is no solid" in cut.getStatusString()
    assert cut.Shape.Volume == pytest.approx(875)
    tool.Shape = Part.makeBox(2, 2, 2)
    document.recompute()
    assert_volume(cut, 992)
    cut.LocusVersion += 1
    document.recompute()
    assert "newer version" in cut.getStatusString()


def step_refine_merges_faces():
    document = new_document()
    boxes = [add(document, "Part::Box", "Box", (x, 0, 0)) for x in (0, 5)]
    fuse = features.make("Fuse", boxes)
    fuse.Refine = True
    document.recompute()
    assert_volume(fuse, 1500)
    assert len(fuse.Shape.Faces) == 6


def step_operands_of_containers_that_are_apart_are_refused():
    document = new_document()
    block, drill = block_and_drill(document)
    part = add(document, "App::Part", "Assembly", (50, 0, 0), Group=[block])
    with pytest.raises(locus_cad.BadInput, match="different containers"):
        features.make("Cut", [block, drill])
    part.addObject(drill)
    cut = features.make("Cut", [block, drill])
    document.recompute()
    assert cut in part.Group
    assert_volume(cut, 1000 - HOLE)
    cut.Tools = [add(document, "Part::Sphere", "Outside")]
    document.recompute()
    assert "different containers" in cut.getStatusString()


def step_it_joins_the_group_of_its_base():
    document = new_document()
    operands = block_and_drill(document)
    group = add(document, "App::DocumentObjectGroup", "Group", Group=[operands[0]])
    assert features.make("Cut", operands) in group.Group


def step_it_recomputes_after_saving_and_reopening():
    document = new_document()
    features.make("Cut", block_and_drill(document))
    document.recompute()
    document.saveAs("saved.FCStd")
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument("saved.FCStd")
    document.Drill.Radius = 1
    document.recompute()
    assert_volume(document.Cut, 1000 - HOLE / 4)
