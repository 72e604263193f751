"""Shares one JVM between the calls of a process, and replaces it when it fails."""

from __future__ import annotations

import atexit
import contextlib
import itertools
import os
import threading
import time
from collections.abc import Iterator, Sequence
from typing import Callable

from ._errors import LocusError, TimeLimit
from ._jvm import Ended, Jvm, Message

Progress = Callable[[float], object]

# The longest time between two calls of a progress listener.
POLL_SECONDS = 0.05

# How long the JVM may take to obey a cancellation or a time limit before it is killed.
GRACE_SECONDS = 2.0

# A working JVM speaks ten times a second, unless it is collecting garbage.
SILENCE_SECONDS = 60.0


class _Session:
    def __init__(self) -> None:
        self.jvm: Jvm | None = None
        self._turn = threading.Lock()
        self._holder: int | None = None
        self._ids = itertools.count(1)

    def call(
        self, request: Message, operands: Sequence[bytes], progress: Progress
    ) -> Message:
        with self._my_turn(progress):
            # A call changes nothing, so one that lost its JVM can be made again.
            with contextlib.suppress(Ended):
                return self._attempt(request, operands, progress)
            try:
                return self._attempt(request, operands, progress)
            except Ended as end:
                raise LocusError(str(end)) from None

    def shutdown(self) -> None:
        with self._my_turn(lambda share: None):
            self.kill()

    def kill(self) -> None:
        jvm, self.jvm = self.jvm, None
        if jvm is not None:
            jvm.kill()

    @contextlib.contextmanager
    def _my_turn(self, progress: Progress) -> Iterator[None]:
        if self._holder == threading.get_ident():
            raise LocusError("Locus was called from inside one of its own calls")
        while not self._turn.acquire(timeout=POLL_SECONDS):
            progress(0.0)
        try:
            self._holder = threading.get_ident()
            yield
        finally:
            self._holder = None
            self._turn.release()

    def _attempt(
        self, request: Message, operands: Sequence[bytes], progress: Progress
    ) -> Message:
        jvm = self.jvm
        if jvm is None or not jvm.is_alive():
            self.kill()
            jvm = self.jvm = Jvm()
            try:
                self._await(jvm, None, float("inf"), progress)
            except BaseException:
                self.kill()
                raise
        call = next(self._ids)
        try:
            jvm.send({**request, "id": call}, operands)
            reply = self._await(jvm, call, request["timeout"] + GRACE_SECONDS, progress)
        except BaseException:
            self._cancel(jvm, call)
            raise
        if reply["status"] == "failed":
            self.kill()
        return reply

    def _await(
        self, jvm: Jvm, call: int | None, seconds: float, progress: Progress
    ) -> Message:
        """Returns a call's last reply, or for no call the greeting."""
        waited = silent = share = 0.0
        while waited < seconds and silent < SILENCE_SECONDS:
            # Time in the listener, or with this process suspended, is not the JVM's.
            start = time.monotonic()
            message = jvm.receive(POLL_SECONDS)
            step = min(time.monotonic() - start, 2 * POLL_SECONDS)
            waited += step
            silent = silent + step if message is None else 0.0
            if message is not None and message.get("id") == call:
                if message["status"] != "working":
                    return message
                share = max(share, message["progress"])
            progress(share)
        self.kill()
        if waited >= seconds:
            raise TimeLimit("the time limit has passed")
        raise LocusError(f"Java gave no sign of life for {SILENCE_SECONDS:g} seconds")

    def _cancel(self, jvm: Jvm, call: int) -> None:
        """Leaves the JVM idle, or else dead."""
        idle = False
        try:
            with contextlib.suppress(Ended, LocusError):
                jvm.send({"op": "cancel", "id": call})
                self._await(jvm, call, GRACE_SECONDS, lambda share: None)
                idle = True
        finally:
            if not idle:
                self.kill()


_session = _Session()


def call(request: Message, operands: Sequence[bytes], progress: Progress) -> Message:
    """Waits for this thread's turn, and returns the last reply to a request."""
    return _session.call(request, operands, progress)


def shutdown() -> None:
    """Ends the Java process, to free its memory. The next call starts another."""
    _session.shutdown()


def _start_afresh() -> None:
    global _session
    if _session.jvm is not None:
        _session.jvm.disown()
    _session = _Session()


atexit.register(lambda: _session.kill())
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)
