"""Redo with Locus, and what becomes of a Boolean's dependants."""

import math

import locus_cad
import Part
import pytest
from FreeCAD import Vector
from freecad.locus import features
from freecad.locus.redo import redo

from inside import models
from inside.models import add, assert_volume, block_and_drill, edge_at, new_document

DRILLED = 1000 - 40 * math.pi


def stock_cut(document, operands):
    cut = add(document, "Part::Cut", "Cut", Base=operands[0], Tool=operands[1])
    document.recompute()
    return cut


def step_each_of_parts_booleans_is_taken():
    document = new_document()
    block, drill = block_and_drill(document)
    olds = [
        add(document, f"Part::{kind}", kind, Base=block, Tool=drill)
        for kind in ("Fuse", "Common", "Section")
    ] + [
        add(document, f"Part::{kind}", kind, Shapes=[block, drill])
        for kind in ("MultiFuse", "MultiCommon")
    ]
    document.recompute()
    for old in olds:
        measure = "Volume" if old.Shape.Solids else "Length"
        expected = getattr(old.Shape, measure)
        assert getattr(redo(old).Shape, measure) == pytest.approx(expected, rel=1e-6)


def step_links_groups_expressions_and_settings_are_kept():
    document = new_document()
    cut = stock_cut(document, block_and_drill(document))
    cut.Label = "Platte <ö>"
    cut.Placement.Base = Vector(0, 0, 3)
    cut.addProperty("App::PropertyString", "Supplier")
    cut.Supplier = "ours"
    group = add(document, "App::DocumentObjectGroup", "Group", Group=[cut])
    link = add(document, "App::Link", "Link", LinkedObject=cut)
    gauge = add(document, "Part::Box", "Gauge")
    gauge.setExpression("Length", "Cut.Shape.Volume")
    sheet = add(document, "Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=Cut.Shape.Volume")
    document.recompute()
    new = redo(cut)
    assert features.is_feature(new) and new.Name == "Cut"
    assert (new.Label, new.Supplier) == ("Platte <ö>", "ours")
    assert new.Shape.BoundBox.ZMin == pytest.approx(3)
    assert group.Group == [new] and link.LinkedObject == new
    document.Drill.Radius = 1
    document.recompute()
    assert gauge.Length.Value == pytest.approx(1000 - 10 * math.pi)
    assert sheet.A1 == pytest.approx(1000 - 10 * math.pi)


def step_references_to_edges_and_faces_stay_in_place():
    document = new_document()
    cut = stock_cut(document, block_and_drill(document))
    names = [f"Face{number}" for number in range(1, 8)]
    binder = add(document, "PartDesign::ShapeBinder", "Binder", Support=[(cut, names)])
    fillet = add(document, "Part::Fillet", "Fillet", Base=cut)
    before = edge_at(cut, 5, 10, 10)
    fillet.Edges = [(before, 1, 1)]
    document.recompute()
    chamfer = add(document, "Part::Chamfer", "Chamfer", Base=fillet)
    chamfer.Edges = [(edge_at(fillet, 5, 0, 0), 1, 1)]
    document.recompute()

    def places():
        faces = [document.Cut.getSubObject(name) for name in binder.Support[0][1]]
        return [each.CenterOfMass for each in [*faces, chamfer.Shape.Solids[0]]]

    expected = places()
    new = redo(cut)
    assert edge_at(new, 5, 10, 10) != before, "the test needs numbers that change"
    assert all(a.isEqual(b, 1e-6) for a, b in zip(places(), expected))
    document.undo()
    document.recompute()
    assert fillet.Base.TypeId == "Part::Cut" and fillet.Edges[0][0] == before
    assert all(a.isEqual(b, 1e-6) for a, b in zip(places(), expected))
    document.redo()
    document.recompute()
    assert features.is_feature(fillet.Base)
    assert all(a.isEqual(b, 1e-6) for a, b in zip(places(), expected))


def step_a_body_that_is_based_on_it_keeps_its_sketch():
    document = new_document()
    cut = stock_cut(document, block_and_drill(document))
    body = add(document, "PartDesign::Body", "Body", BaseFeature=cut)
    document.recompute()
    (base,) = body.Group
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.addExternal(base.Name, f"Edge{edge_at(base, 5, 10, 10)}")
    document.recompute()
    new = redo(cut)
    assert body.BaseFeature == new and body.Group == [base, sketch]
    assert sketch.ExternalGeometry == [(base, (f"Edge{edge_at(base, 5, 10, 10)}",))]
    assert_volume(body, DRILLED)


def step_nothing_changes_if_a_dependants_face_is_gone():
    document = new_document()
    cut = stock_cut(document, models.ring_and_pipe(document))
    binder = add(document, "PartDesign::ShapeBinder", "Bind", Support=[(cut, "Face2")])
    document.recompute()
    document.UndoMode = 0
    with pytest.raises(locus_cad.LocusError, match="Bind uses Face2 of Cut"):
        redo(cut)
    assert document.Cut.TypeId == "Part::Cut" and len(document.Objects) == 4
    assert binder.Support == [(document.Cut, ("Face2",))]


def step_nothing_changes_if_locus_refuses():
    document = new_document()
    block, _ = block_and_drill(document)
    sheet = add(document, "Part::Feature", "Sheet", Shape=Part.makePlane(5, 5))
    cut = stock_cut(document, [block, sheet])
    with pytest.raises(locus_cad.Refused, match="Sheet is no solid"):
        redo(cut)
    assert document.Cut == cut and not document.UndoNames


def step_a_boolean_stays_in_its_container():
    document = new_document()
    operands = block_and_drill(document)
    cut = stock_cut(document, operands)
    part = add(document, "App::Part", "Assembly", (50, 0, 0), Group=[*operands, cut])
    new = redo(cut)
    assert new.getParentGeoFeatureGroup() == part
    new.touch()
    document.recompute()
    assert_volume(new, DRILLED)
