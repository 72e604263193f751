"""Carries all that refers to an object over to its successor of the same name.

Two builders number faces and edges differently, so a reference to one, of the object or
of anything made from it, goes to the element that is in the same place afterwards.
"""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from typing import Any

import Part

from locus_cad import LocusError

from . import elements

_ELEMENT = re.compile(r"(.*\.|)((?:Face|Edge|Vertex)\d+)")
_CELL = re.compile(r"[A-Z]{1,2}\d+")


class _Link:
    """An object by name, and perhaps some parts of it by their paths."""

    def __init__(self, target: Any, paths: Any, changing: set[str]) -> None:
        self._document, self._name = target.Document, target.Name
        self._paths = paths
        self.elements: dict[str, Any] = {}
        for path in self._path_list() if target.FullName in changing else ():
            match = _ELEMENT.fullmatch(path)
            # A reference that is broken already stays as it is.
            with contextlib.suppress(Part.OCCError, LookupError, ValueError):
                if match:
                    element = Part.getShape(target, match[1]).getElement(match[2])
                    self.elements[path] = element.copy()

    def _path_list(self) -> list[str]:
        return [self._paths] if isinstance(self._paths, str) else self._paths or []

    def value(self, follower: Any = None) -> Any:
        """Returns it for a property; with a follower, at the elements' new names."""
        target = self._document.getObject(self._name)
        if self._paths is None:
            return target
        paths = self._path_list()
        if follower is not None and self.elements:
            target.recompute(True)
            paths = [self._follow(target, path, follower) for path in paths]
        return target, paths[0] if isinstance(self._paths, str) else paths

    def _follow(self, target: Any, path: str, follower: Any) -> str:
        if path not in self.elements:
            return path
        inner, dot, name = path.rpartition(".")
        shape = Part.getShape(target, inner + dot)
        found = elements.find(self.elements[path], name, shape)
        if found is None:
            raise LocusError(
                f"{follower.Label} uses {name} of {target.Label}, which is not there "
                "with Locus's result; remove that reference, and try again"
            )
        return inner + dot + found


class _Reference:
    """The value of one property that holds links."""

    def __init__(self, owner: Any, key: str, changing: set[str]) -> None:
        self._owner, self._key = owner, key
        value = getattr(owner, key)
        self._is_list = isinstance(value, list)
        pairs = [_pair(item) for item in (value if self._is_list else [value])]
        self._links = [_Link(a, paths, changing) for a, paths in pairs if a is not None]

    def restore(self) -> None:
        self._set([link.value() for link in self._links])

    def follow(self) -> None:
        if any(link.elements for link in self._links):
            self._set([link.value(self._owner) for link in self._links])

    def _set(self, items: list[Any]) -> None:
        present = getattr(self._owner, self._key)
        pairs = [_pair(item) for item in (present if self._is_list else [present])]
        if items and pairs != [_pair(item) for item in items]:
            setattr(self._owner, self._key, items if self._is_list else items[0])


class _Blend:
    """Part's fillets and chamfers hold the numbers of edges, and no links to them."""

    def __init__(self, owner: Any, changing: set[str]) -> None:
        self._owner, self._edges = owner, owner.Edges
        names = [f"Edge{edge[0]}" for edge in self._edges]
        self._link = _Link(owner.Base, names, changing)

    def restore(self) -> None:
        self._owner.Edges = self._edges

    def follow(self) -> None:
        names = self._link.value(self._owner)[1]
        self._owner.Edges = [
            (int(name[len("Edge") :]), *edge[1:])
            for name, edge in zip(names, self._edges)
        ]


class Dependants:
    def __init__(self, old: Any) -> None:
        owners = sorted(set(old.InListRecursive), key=lambda o: len(o.OutListRecursive))
        changing = {thing.FullName for thing in [old, *owners]}
        self._references = [r for owner in owners for r in _references(owner, changing)]
        self._readers = list(set(old.InList))

    def restore(self) -> None:
        for reference in self._references:
            reference.restore()
        for reader in self._readers:
            _bind_expressions_again(reader)
            reader.touch()
        for reference in self._references:
            reference.follow()


def _references(owner: Any, changing: set[str]) -> Iterator[_Reference | _Blend]:
    for key in owner.PropertiesList:
        if re.match(r"App::PropertyX?Link", owner.getTypeIdOfProperty(key)):
            yield _Reference(owner, key, changing)
    if owner.isDerivedFrom("Part::FilletBase") and owner.Base is not None:
        yield _Blend(owner, changing)


def _pair(item: Any) -> tuple[Any, Any]:
    if not isinstance(item, tuple):
        return item, None
    return item[0], item[1] if isinstance(item[1], str) else list(item[1])


def _bind_expressions_again(owner: Any) -> None:
    for path, expression in owner.ExpressionEngine:
        owner.setExpression(path, None)
        owner.setExpression(path, expression)
    if owner.isDerivedFrom("Spreadsheet::Sheet"):
        for cell in filter(_CELL.fullmatch, owner.PropertiesList):
            if owner.getContents(cell).startswith("="):
                owner.set(cell, owner.getContents(cell))
