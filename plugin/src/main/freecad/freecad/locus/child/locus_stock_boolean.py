"""FreeCADCmd runs this for freecad.locus.stock."""

from __future__ import annotations

import json
import os
import time
from pathlib import Path
from typing import Any

import Part


def _answer(job: dict[str, Any]) -> dict[str, Any]:
    first, *others = shapes = [Part.Shape() for _ in job["shapes"]]
    for shape, text in zip(shapes, job["shapes"]):
        shape.importBrepFromString(text, False)
    method = job["operation"].lower().replace("intersect", "section")
    start = time.perf_counter()
    # Given a list, `common` would take the union of the tools.
    for tools in [[other] for other in others] if method == "common" else [others]:
        first = getattr(first, method)(tools, job["fuzzy"])
    seconds = time.perf_counter() - start
    if first.isNull():
        return {"error": "there is no result"}
    return {"shape": first.exportBrepToString(), "seconds": seconds}


_folder = Path(os.environ["LOCUS_STOCK_FOLDER"])
try:
    _reply = _answer(json.loads((_folder / "job.json").read_text()))
except Exception as error:
    _reply = {"error": str(error)}
(_folder / "result.json").write_text(json.dumps(_reply))
os._exit(0)  # An orderly exit would write the settings that the window is using.
