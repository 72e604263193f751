"""The built packages, the cases, and the programs that judge results."""

import json
import os
import re
import subprocess
import time
from pathlib import Path

HERE = Path(__file__).absolute().parent
ROOT = HERE.parents[3]
BUILT = Path(os.environ.get("LOCUS_BUILT", ROOT / "plugin/target"))
SOLIDS = ROOT / "test-models/cases/solids"


def built(pattern):
    (found,) = BUILT.glob(pattern)
    return found


def pair(case):
    return [SOLIDS / case / name for name in ("a.brep", "b.brep")]


def answer(case):
    (file,) = (SOLIDS / case).glob("*.json")
    return json.loads(file.read_text())


def true_volume(case, operation):
    """Returns the volume of a Boolean, and the error that its measure may have."""
    a, b, both = (answer(case)["volume"][key] for key in ("a", "b", "common"))
    volume = {"fuse": a + b - both, "common": both, "cut": a - both}[operation]
    return volume, 1e-5 * max(a, b)


def run(*command, cwd=None, **environment):
    """Runs a program, asserts that it succeeds, and returns what it printed."""
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env={**os.environ, **{key: str(value) for key, value in environment.items()}},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        timeout=600,
    )
    assert done.returncode == 0, done.stdout
    return done.stdout


def volumes(folder, names, command="vprops r 1e-9 -full"):
    """Has OCCT integrate the volumes of some files, more closely than FreeCAD does."""
    lines = [f"restore {name} r; puts [{command}]" for name in names]
    (folder / "measure.tcl").write_text("\n".join(["pload MODELING", *lines]))
    printed = run("occt-draw", "-b", "-f", "measure.tcl", cwd=folder)
    found = [float(mass) for mass in re.findall(r"Mass : *(\S+)", printed)]
    assert len(found) == len(names), printed
    return found


def private_home(folder):
    """Returns the variables that keep FreeCAD away from the user's own settings."""
    return {
        "HOME": folder,
        "XDG_DATA_HOME": folder / "data",
        "XDG_CONFIG_HOME": folder / "config",
        "XDG_CACHE_HOME": folder / "cache",
        "LC_ALL": "C.UTF-8",
    }


def in_freecad(script, folder, program=("freecadcmd",), **environment):
    """Runs a module of `inside` in FreeCAD, and returns the results of its steps."""
    results = folder / f"{script}.json"
    printed = run(
        *program,
        HERE / "inside/start.py",
        cwd=folder,
        STEPS=script,
        STEPS_PATH=HERE,
        RESULTS=results,
        PYTHONDONTWRITEBYTECODE=1,
        **{**private_home(folder), **environment},
    )
    assert results.exists(), printed
    return json.loads(results.read_text())


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2][1] != "Z"
    except OSError:
        return False


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


def assert_passed(results):
    failures = [f"{step}: {text}" for step, text in results.items() if text != "passed"]
    assert results and not failures, "\n".join(failures)
