"""FreeCAD runs this. It runs each `step_` of a module, and records those that fail."""

import importlib
import json
import os
import sys
import traceback

import FreeCAD


def run_steps():
    sys.path.insert(0, os.environ["STEPS_PATH"])
    results = {}
    try:
        module = importlib.import_module("inside." + os.environ["STEPS"])
        steps = {k: v for k, v in vars(module).items() if k.startswith("step_")}
    except Exception:
        steps, results = {}, {"import": traceback.format_exc()}
    for name, step in steps.items():
        try:
            step()
            results[name] = "passed"
        except BaseException:  # pytest fails by one that is no Exception.
            results[name] = traceback.format_exc()
    with open(os.environ["RESULTS"], "w") as file:
        json.dump(results, file)
    os._exit(0)  # FreeCAD would ask about unsaved documents.


if FreeCAD.GuiUp:
    importlib.import_module("PySide.QtCore").QTimer.singleShot(0, run_steps)
else:
    run_steps()
