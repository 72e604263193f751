"""One Java process, and the messages to and from it."""

from __future__ import annotations

import codecs
import collections
import contextlib
import io
import json
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Dict, cast

from . import _java
from ._errors import LocusError

# Some builds of FreeCAD 0.20 and 0.21 have Python 3.8, which cannot subscript dict.
Message = Dict[str, Any]

_PROTOCOL = 1
_LIBRARY = Path(__file__).absolute().parent / "lib"


class Ended(Exception):
    """The process has ended; the text says how."""


class Jvm:
    """Threads do all the reading and writing, so a stalled process blocks no caller."""

    def __init__(self) -> None:
        java = _java.find()
        try:
            self._process = subprocess.Popen(
                [str(java), *_arguments()],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                cwd=_LIBRARY,
                env=_environment(),
                # Ctrl-C is for Python, which cancels the call and keeps the JVM.
                start_new_session=True,
                creationflags=_java.NO_WINDOW,
            )
        except OSError as error:
            raise LocusError(f"Java cannot be started: {error}") from error
        self._input = cast(io.FileIO, self._process.stdin)
        self._output = cast(io.FileIO, self._process.stdout)
        self._errors = cast(io.FileIO, self._process.stderr)
        self._outbox: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._inbox: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        self._last_words: collections.deque[bytes] = collections.deque(maxlen=4)
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()
        threading.Thread(target=self._write, daemon=True).start()
        threading.Thread(target=self._read, daemon=True).start()

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, message: Message, operands: Sequence[bytes] = ()) -> None:
        line = json.dumps({**message, "sizes": [len(each) for each in operands]})
        self._outbox.put(b"".join([line.encode(), b"\n", *operands]))

    def receive(self, seconds: float) -> Message | None:
        """Returns the next message, with its BREP as "shape", if one comes in time."""
        try:
            message = self._inbox.get(timeout=seconds)
        except queue.Empty:
            return None
        # A slow caller must not fall behind the pulses.
        while message and message["status"] == "working" and not self._inbox.empty():
            message = self._inbox.get()
        if message is None:
            self._inbox.put(None)
            raise Ended(self._epitaph())
        if message.get("protocol", _PROTOCOL) != _PROTOCOL:
            raise LocusError(f"the jars in {_LIBRARY} are of another version of Locus")
        return message

    def kill(self) -> None:
        self._process.kill()
        self._outbox.put(None)
        self._process.wait()

    def disown(self) -> None:
        """In a forked child, lets go of the parent's JVM without disturbing it."""
        self._process.returncode = 0
        for pipe in (self._input, self._output, self._errors):
            pipe.close()

    def _epitaph(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(1)
        self.kill()
        self._listener.join(1)
        words = b" ".join(self._last_words).decode(errors="replace").split()
        status = f"Java ended with status {self._process.returncode}"
        return f"{status}: {' '.join(words)}" if words else status

    def _write(self) -> None:
        with contextlib.suppress(OSError), self._input:
            _hold_back_sigpipe()
            for data in iter(self._outbox.get, None):
                rest = memoryview(data or b"")
                while rest:
                    rest = rest[self._input.write(rest) :]

    def _read(self) -> None:
        try:
            with contextlib.suppress(OSError, ValueError), self._output:
                self._read_messages(io.BufferedReader(self._output, 1 << 16))
        finally:
            self._inbox.put(None)

    def _read_messages(self, stream: io.BufferedReader) -> None:
        for line in stream:
            if not line.startswith(b'{"'):  # The JVM or a wrapper script has spoken.
                self._last_words.append(line)
                continue
            message = json.loads(line)
            for size in message.get("sizes", ()):
                message["shape"] = stream.read(size)
                if len(message["shape"]) < size:
                    return
            self._inbox.put(message)

    def _listen(self) -> None:
        with contextlib.suppress(OSError, ValueError), self._errors:
            for line in io.BufferedReader(self._errors):
                self._last_words.append(line)


def _hold_back_sigpipe() -> None:
    """A host that embeds Python may leave SIGPIPE fatal; this thread wants an error."""
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGPIPE])


def _arguments() -> list[str]:
    # The names are relative, since a class path cannot hold every character.
    jars = sorted(jar.name for jar in _LIBRARY.glob("*.jar"))
    if not jars:
        raise LocusError(f"{_LIBRARY} has no jars; install the wheel that Maven builds")
    return [
        "@jvm.options",
        "-Xss16m",
        "-Xms128m",
        "-Xlog:disable",
        *os.environ.get("LOCUS_JAVA_OPTS", "").split(),
        "-cp",
        os.pathsep.join(jars),
        "dev.locus.serve.Server",
    ]


def _environment() -> dict[str, str]:
    """Java reads file names in the locale's encoding, which may be plain ASCII."""
    environment = dict(os.environ)
    encoding = codecs.lookup(sys.getfilesystemencoding()).name
    if sys.platform.startswith("linux") and encoding in ("utf-8", "ascii"):
        environment["LC_ALL"] = "C.UTF-8"
    return environment
