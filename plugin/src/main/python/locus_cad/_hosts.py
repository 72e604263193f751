"""Turns each host's shapes into BREP text and back.

A host is imported only once one of its shapes has been passed.
"""

from __future__ import annotations

import io
from collections.abc import Callable
from typing import Any, NamedTuple


class Host(NamedTuple):
    write: Callable[[Any], bytes]
    # Takes the text, and a shape of the kind that is wanted.
    read: Callable[[bytes, Any], Any]


def _write_freecad(shape: Any) -> bytes:
    return b"" if shape.isNull() else str(shape.exportBrepToString()).encode()


def _read_freecad(text: bytes, like: Any) -> Any:
    import Part

    shape = Part.Shape()
    shape.importBrepFromString(text.decode(), False)
    return shape


def _write_ocp(shape: Any) -> bytes:
    from OCP.BRepTools import BRepTools

    text = io.BytesIO()
    if shape is not None and not shape.IsNull():
        BRepTools.Write_s(shape, text)
    return text.getvalue()


def _read_ocp(text: bytes, like: Any) -> Any:
    from OCP.BRep import BRep_Builder
    from OCP.BRepTools import BRepTools
    from OCP.TopoDS import TopoDS_Shape

    shape = TopoDS_Shape()
    BRepTools.Read_s(shape, io.BytesIO(text), BRep_Builder())
    return shape


def _write_pythonocc(shape: Any) -> bytes:
    from OCC.Core.BRepTools import breptools

    return b"" if shape.IsNull() else str(breptools.WriteToString(shape)).encode()


def _read_pythonocc(text: bytes, like: Any) -> Any:
    from OCC.Core.BRepTools import breptools

    return breptools.ReadFromString(text.decode())


def _write_wrapped(shape: Any) -> bytes:
    return _write_ocp(shape.wrapped)


def _read_cadquery(text: bytes, like: Any) -> Any:
    import cadquery

    return cadquery.Shape.cast(_read_ocp(text, like))


def _write_workplane(plane: Any) -> bytes:
    import cadquery

    shapes = [each for each in plane.vals() if isinstance(each, cadquery.Shape)]
    return _write_wrapped(cadquery.Compound.makeCompound(shapes)) if shapes else b""


def _read_workplane(text: bytes, like: Any) -> Any:
    return like.newObject([_read_cadquery(text, like)])


def _read_build123d(text: bytes, like: Any) -> Any:
    import build123d

    shape = build123d.Compound.cast(_read_ocp(text, like))
    if isinstance(like, build123d.Part) and shape.solids():
        return build123d.Part(build123d.Compound(shape.solids()).wrapped)
    return shape


# By the top package and the name of a base class.
_HOSTS = {
    ("Part", "Shape"): Host(_write_freecad, _read_freecad),
    ("Part", "TopoShape"): Host(_write_freecad, _read_freecad),
    ("OCP", "TopoDS_Shape"): Host(_write_ocp, _read_ocp),
    ("OCC", "TopoDS_Shape"): Host(_write_pythonocc, _read_pythonocc),
    ("cadquery", "Shape"): Host(_write_wrapped, _read_cadquery),
    ("cadquery", "Workplane"): Host(_write_workplane, _read_workplane),
    ("build123d", "Shape"): Host(_write_wrapped, _read_build123d),
}


def of(shape: object) -> Host | None:
    """Returns the host that a shape belongs to."""
    for base in type(shape).__mro__:
        host = _HOSTS.get((base.__module__.partition(".")[0], base.__name__))
        if host is not None:
            return host
    return None
