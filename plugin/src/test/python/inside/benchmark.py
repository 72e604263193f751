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


measure()
