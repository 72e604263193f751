"""OCCT's own Boolean, in another process: it cannot be cancelled, and it may crash."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import FreeCAD
import Part

from locus_cad import LocusError, TimeLimit, _java, _session

from . import progress
from .recipe import Recipe, Result

_SCRIPT = Path(__file__).with_name("child") / "locus_stock_boolean.py"


def run(recipe: Recipe, title: str) -> Result:
    with tempfile.TemporaryDirectory(prefix="locus-") as name:
        folder = Path(name)
        job = {
            "operation": recipe.operation,
            "fuzzy": recipe.fuzzy,
            "shapes": [shape.exportBrepToString() for shape in recipe.shapes()],
        }
        (folder / "job.json").write_text(json.dumps(job))
        status = _wait(folder, recipe.time_limit, title)
        if not (folder / "result.json").exists():
            raise LocusError(f"OCCT's process ended with status {status}")
        reply = json.loads((folder / "result.json").read_text())
    if "error" in reply:
        raise LocusError(reply["error"])
    shape = Part.Shape()
    shape.importBrepFromString(reply["shape"], False)
    return Result(shape, [], reply["seconds"])


def _wait(folder: Path, seconds: float, title: str) -> int:
    child = subprocess.Popen(
        [_console_program(), str(_SCRIPT)],
        env={**os.environ, "LOCUS_STOCK_FOLDER": str(folder)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        creationflags=_java.NO_WINDOW,
    )
    deadline = time.monotonic() + seconds
    try:
        with progress.shown(title) as listener:
            while time.monotonic() < deadline:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    return child.wait(_session.POLL_SECONDS)
                listener(0)
        raise TimeLimit("the time limit has passed")
    finally:
        child.kill()
        child.wait()


def _console_program() -> str:
    folders = [Path(FreeCAD.getHomePath(), "bin"), Path(sys.executable).parent]
    for name in ("FreeCADCmd", "freecadcmd", "freecadcmd-python3"):
        found = shutil.which(name, path=os.pathsep.join(map(str, folders)))
        if found:
            return found
    raise LocusError("it was not run, as this FreeCAD comes without FreeCADCmd")
