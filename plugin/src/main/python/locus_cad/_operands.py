"""Takes operands of every kind, and gives a result the kind of one of them."""

from __future__ import annotations

import os
import tempfile
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple, Union

from . import _hosts
from ._errors import BadInput

PathLike = Union[str, "os.PathLike[str]"]

_BREP_SUFFIXES = (".brep", ".brp", ".rle")


class Operand(NamedTuple):
    """BREP text, and what an error calls it."""

    name: str
    text: bytes


def read(value: object, index: int) -> Operand:
    name = f"operand {index + 1}"
    path = _path_of(value)
    if path is not None:
        try:
            return Operand(str(path), path.read_bytes())
        except OSError as error:
            raise BadInput(f"{path}: {error.strerror}") from error
    if isinstance(value, (str, bytes)):
        text = value.encode() if isinstance(value, str) else value
    else:
        host = _hosts.of(value)
        if host is None:
            hint = "; pass its Shape" if hasattr(value, "Shape") else ""
            raise TypeError(
                f"{name} must be a shape, BREP text or a path, "
                f"not {type(value).__name__}{hint}"
            )
        text = host.write(value)
    if not text:
        raise BadInput(f"{name}: it holds no shape")
    return Operand(name, text)


def check_output(output: PathLike, values: Sequence[object]) -> None:
    """Refuses, before the work, a file that the result must not or cannot go to."""
    path = Path(output)
    if path.suffix.lower() not in _BREP_SUFFIXES:
        raise BadInput(f"{path}: the output is BREP, so its name must end in .brep")
    if not path.parent.is_dir():
        raise BadInput(f"{path}: there is no such folder")
    for source in map(_path_of, values):
        if source is not None and path.exists() and path.samefile(source):
            raise BadInput(f"{path}: the output is also an operand")


def result(text: bytes, like: object, output: PathLike | None) -> Any:
    """Returns a result in the kind of an operand, and writes it to any output."""
    is_path = _path_of(like) is not None
    if is_path and output is None:
        handle, output = tempfile.mkstemp(".brep", "locus-")
        os.close(handle)
    if output is not None:
        _write(text, Path(output))
        if is_path:
            return os.fspath(output) if isinstance(like, str) else Path(output)
    host = _hosts.of(like)
    if host is not None:
        return host.read(text, like)
    return text.decode() if isinstance(like, str) else text


def _path_of(value: object) -> Path | None:
    """BREP text has several lines, and a path has one."""
    if isinstance(value, str):
        return Path(value) if value and "\n" not in value else None
    return Path(value) if isinstance(value, os.PathLike) else None


def _write(text: bytes, path: Path) -> None:
    target = path.resolve()
    draft = target.with_name(f".locus-{uuid.uuid4().hex}")
    try:
        draft.write_bytes(text)
        draft.replace(target)
    except OSError as error:
        raise BadInput(f"{path}: {error.strerror}") from error
    finally:
        draft.unlink(missing_ok=True)
