"""Checked Booleans for the shapes of any program built on Open CASCADE.

    import locus_cad
    drilled = locus_cad.cut(block, drill)

An operand is a shape of FreeCAD, CadQuery, build123d, OCP or pythonocc, BREP text, or
the path of a BREP file. The result is of the same kind as the first operand. The work
is done by a Java process, which the first call starts and the later ones share.
"""

from ._errors import (
    BadInput,
    Fault,
    JavaNotFound,
    LocusError,
    LocusWarning,
    Refused,
    TimeLimit,
)
from ._operations import Report, check, common, cut, fuse, intersect, section
from ._session import shutdown

__all__ = [
    "BadInput",
    "Fault",
    "JavaNotFound",
    "LocusError",
    "LocusWarning",
    "Refused",
    "Report",
    "TimeLimit",
    "check",
    "common",
    "cut",
    "fuse",
    "intersect",
    "section",
    "shutdown",
]
