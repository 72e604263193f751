"""The work of scripts/benchmark-python."""

import os
import re
import statistics
import sys
import time
from pathlib import Path

import Part
from FreeCAD import Vector

sys.path.insert(0, os.environ["SITE"])
locus = __import__("locus_cad")

CALLS = 1000
ROUNDS = 5
REPEATS = 3


def megabytes(pid):
    status = Path(f"/proc/{pid}/status").read_text()
    return int(re.search(r"VmRSS:\s*(\d+)", status)[1]) / 1024


def measure():
    inside = []
    call = locus._session.call

    def timed(*arguments):
        reply = call(*arguments)
        inside.append(reply["seconds"])
        return reply

    locus._session.call = timed
    block = Part.makeBox(10, 10, 10)
    drill = Part.makeCylinder(2, 20, Vector(5, 5, -5))
    start = time.perf_counter()
    locus.cut(block, drill)
    print(f"first call {time.perf_counter() - start:.2f} s")
    print("calls  Boolean ms  added ms  (99th percentile)  JVM MB  Python MB")
    for done in range(CALLS, CALLS * ROUNDS + 1, CALLS):
        inside.clear()
        added = []
        for _ in range(CALLS):
            start = time.perf_counter()
            locus.cut(block, drill)
            added.append(1e3 * (time.perf_counter() - start - inside[-1]))
        print(
            f"{done:5} {1e3 * statistics.median(inside):11.2f}"
            f" {statistics.median(added):9.2f}"
            f" {statistics.quantiles(added, n=100)[-1]:18.2f}"
            f" {megabytes(locus._session._session.jvm._process.pid):7.0f}"
            f" {megabytes(os.getpid()):10.0f}",
            flush=True,
        )


def best(cut, paths):
    """Returns the least time of a cut, its result and the first operand's volume."""
    times = []
    for _ in range(REPEATS):
        a, b = (Part.read(str(path)) for path in paths)
        start = time.perf_counter()
        result = cut(a, b)
        times.append(1e3 * (time.perf_counter() - start))
    return min(times), result, a.Volume


def compare(folders):
    cases = {folder: (folder / "a.brep", folder / "b.brep") for folder in folders}
    for paths in cases.values():
        best(locus.cut, paths)
    ratios = []
    for folder, paths in cases.items():
        ours, result, volume = best(locus.cut, paths)
        theirs, other, _ = best(lambda a, b: a.cut(b), paths)
        agree = other.isValid() and abs(result.Volume - other.Volume) < 2e-3 * volume
        ratios += [theirs / ours] * agree
        note = f"{theirs / ours:6.2f}x" if agree else "  the results differ"
        print(f"{folder.name:34} Locus {ours:7.1f} ms  FreeCAD {theirs:7.1f} ms {note}")
    mean = statistics.geometric_mean(ratios)
    print(f"{len(ratios)} cases on which both agree: {mean:.2f}x", flush=True)


if os.environ["CASES"]:
    compare(sorted(path.parent for path in Path(os.environ["CASES"]).glob("*/b.brep")))
else:
    measure()
