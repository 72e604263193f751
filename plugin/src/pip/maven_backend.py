"""Lets pip install from a checkout or a git URL, by having Maven build the wheel."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path

_TARGET = "target/pip"


class UnsupportedOperation(Exception):
    """PEP 517's way to say that there is no source distribution."""


def build_wheel(
    wheel_directory: str,
    config_settings: object = None,
    metadata_directory: object = None,
) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "Building locus_cad needs Maven and a JDK, 17 or later; "
            "install them, or install a built wheel."
        )
    built = Path("plugin", _TARGET)
    for stale in built.glob("*.whl"):
        stale.unlink()
    flags = ["-Dmaven.test.skip", "-Dlocus.native.skip", f"-Dlocus.target={_TARGET}"]
    subprocess.run([maven, "-B", "-q", *flags, "package"], check=True)
    (wheel,) = built.glob("*.whl")
    shutil.copy(wheel, wheel_directory)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the repository is the source distribution")
