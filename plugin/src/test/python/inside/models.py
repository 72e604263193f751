"""Small documents for the add-on's tests."""

import math

import FreeCAD
from FreeCAD import Placement, Rotation, Vector


def new_document():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    return document


def add(document, kind, name, at=None, **properties):
    thing = document.addObject(kind, name)
    if at is not None:
        thing.Placement.Base = Vector(*at)
    for key, value in properties.items():
        setattr(thing, key, value)
    return thing


def block_and_drill(document):
    """Their cut has the volume 1000 - 40 pi."""
    block = add(document, "Part::Box", "Block")
    drill = add(document, "Part::Cylinder", "Drill", (5, 5, -5), Radius=2, Height=20)
    return block, drill


def ring_and_pipe(document):
    """A pipe that leaves a ring of its own thickness along a tangent."""
    ring = add(document, "Part::Torus", "Ring", Radius1=10, Radius2=4)
    pipe = add(document, "Part::Cylinder", "Pipe", Radius=4, Height=20)
    pipe.Placement = Placement(
        Vector(1, 1, 0).normalize() * 10, Rotation(Vector(0, 0, 1), Vector(-1, 1, 0))
    )
    return ring, pipe


def ring_less_pipe(radius):
    """Integrates their cut's volume; each layer of the pipe takes half a segment."""
    steps, common = 2000, 0
    for step in range(steps):
        half = radius * math.cos(math.pi * ((step + 0.5) / steps - 0.5))
        outer, inner = 10 + half, 10 - half
        angle = math.acos(inner / outer)
        area = outer * (outer * angle - inner * math.sin(angle)) / 2
        common += area * half * math.pi / steps
    return 20 * math.pi**2 * radius**2 - common


def assert_volume(thing, volume):
    assert thing.isValid(), thing.getStatusString()
    assert thing.Shape.isValid()
    measured = thing.Shape.Volume
    assert math.isclose(measured, volume, rel_tol=1e-4), (measured, volume)


def edge_at(thing, *middle):
    """Returns the number, from 1, of the edge with this centre of mass."""
    (number,) = [
        number
        for number, edge in enumerate(thing.Shape.Edges, 1)
        if edge.CenterOfMass.isEqual(Vector(*middle), 1e-6)
    ]
    return number
