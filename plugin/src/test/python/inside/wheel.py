"""The package on FreeCAD's shapes."""

import math
import os
import sys
import warnings

import Part
from FreeCAD import Vector

import support

sys.path.insert(0, os.environ["SITE"])
locus = __import__("locus_cad")


def step_every_case_gives_valid_solids():
    wrong = []
    for case in sorted(folder.name for folder in support.SOLIDS.iterdir()):
        a, b = (Part.read(str(file)) for file in support.pair(case))
        bound = max(1e-4, 5 * a.getTolerance(1), 5 * b.getTolerance(1))
        for operation in support.answer(case)["operations"]:
            result = getattr(locus, operation)(a, b)
            assert isinstance(result, Part.Shape)
            result.exportBrep(f"{case}.{operation}.brep")
            if not result.isValid() or result.getTolerance(1) > bound:
                wrong.append((case, operation))
    assert not wrong, wrong


def step_placements_and_many_operands_count():
    box = Part.makeBox(10, 10, 2)
    drills = [Part.makeCylinder(1, 5) for _ in range(3)]
    for index, drill in enumerate(drills):
        drill.Placement.Base = Vector(2 + 3 * index, 5, -1)
    assert math.isclose(locus.cut(box, *drills).Volume, 200 - 6 * math.pi)


def step_section_and_intersect_give_edges():
    ball = Part.makeSphere(5)
    plane = Part.makePlane(20, 20, Vector(-10, -10, 3))
    for operation in (locus.section, locus.intersect):
        circle = operation(ball, plane)
        assert circle.isValid() and not circle.Faces
        assert math.isclose(circle.Length, 8 * math.pi, rel_tol=1e-5)
    line = Part.makeLine(Vector(-9, 1, 0), Vector(9, 1, 0))
    assert len(locus.intersect(ball, line).Vertexes) == 2


def step_an_open_shell_is_refused_with_its_place():
    box = Part.makeBox(1, 1, 1)
    shell = Part.Shell(box.Faces[:5])
    assert locus.check(box)
    report = locus.check(shell)
    assert not report and report.faults[0].faces
    try:
        locus.cut(box, shell)
        raise AssertionError("it was not refused")
    except locus.Refused as refusal:
        assert str(refusal).startswith("operand 2 is no solid"), refusal
        assert shell.distToShape(Part.Vertex(*refusal.fault.place))[0] < 1e-6


def step_what_is_left_out_is_a_warning():
    stray = Part.makeLine(Vector(5, 5, 5), Vector(6, 6, 6))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        locus.fuse(Part.Compound([Part.makeBox(1, 1, 1), stray]), Part.makeSphere(1))
    assert [each.category for each in caught] == [locus.LocusWarning]


def step_an_empty_result_is_an_empty_shape():
    far = Part.makeBox(1, 1, 1, Vector(5, 0, 0))
    nothing = locus.common(Part.makeBox(1, 1, 1), far)
    assert not nothing.isNull() and not nothing.Vertexes
