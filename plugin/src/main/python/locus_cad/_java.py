"""Finds the user's Java."""

from __future__ import annotations

import glob
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from ._errors import JavaNotFound

LEAST_VERSION = 17

# Without this, Windows opens a console for each child of a program with windows.
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

_PROGRAM = "java.exe" if os.name == "nt" else "java"

# Patterns for the homes of Javas. One that belongs to another system matches nothing.
USUAL_HOMES = (
    "/usr/lib/jvm/*",
    "/usr/lib64/jvm/*",
    "/usr/java/*",
    "/opt/java/*",
    "/opt/*jdk*",
    "~/.sdkman/candidates/java/*",
    "~/.jdks/*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "~/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*",
    "/usr/local/opt/openjdk*",
    "${ProgramFiles}/*/jdk*",
    "${ProgramFiles}/*/jre*",
    "${ProgramFiles}/Zulu/*",
    "${ProgramFiles}/BellSoft/*",
    "${LOCALAPPDATA}/Programs/*/jdk*",
    "${LOCALAPPDATA}/Programs/*/jre*",
    os.path.join(glob.escape(sys.prefix), "lib", "jvm"),
    os.path.join(glob.escape(sys.prefix), "Library", "lib", "jvm"),
)


def find() -> Path:
    """Returns the first Java that is new enough."""
    found = "none was found"
    newest = 0
    for java in _candidates():
        version = _version(java) if java.is_file() and os.access(java, os.X_OK) else 0
        if version >= LEAST_VERSION:
            return java.absolute()
        if version > newest:
            newest, found = version, f"{java} is Java {version}"
    raise JavaNotFound(
        f"Locus needs Java {LEAST_VERSION} or later, but {found}: install "
        f"{_advice()}, or set JAVA_HOME to where it is."
    )


def _candidates() -> Iterator[Path]:
    home = os.environ.get("JAVA_HOME", "").strip('"')
    if home:
        yield Path(home, "bin", _PROGRAM)
    on_path = shutil.which(_PROGRAM)
    if on_path:
        yield Path(on_path)
    for pattern in USUAL_HOMES:
        homes = glob.glob(os.path.expanduser(os.path.expandvars(pattern)))
        for home in sorted(homes, reverse=True):
            yield Path(home, "bin", _PROGRAM)


def _version(java: Path) -> int:
    """Returns the major version, or 0 if this is no Java that runs."""
    try:
        release = (java.resolve().parent.parent / "release").read_bytes()
    except OSError:
        release = b""
    match = re.search(rb'JAVA_VERSION="(?:1\.)?(\d+)', release) or re.search(
        rb'version "(?:1\.)?(\d+)', _banner(java)
    )
    return int(match[1]) if match else 0


def _banner(java: Path) -> bytes:
    try:
        return subprocess.run(
            [str(java), "-version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=30,
            creationflags=NO_WINDOW,
        ).stderr
    except (OSError, subprocess.TimeoutExpired):
        return b""


def _advice() -> str:
    if sys.platform.startswith("linux"):
        return "a Java runtime (on Debian and Ubuntu, openjdk-17-jre-headless or later)"
    return "a Java runtime such as Eclipse Temurin"
