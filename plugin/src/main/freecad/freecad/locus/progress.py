"""Keeps the window alive during long work, with a bar and a Cancel button."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Callable, Iterator
from typing import Any

import FreeCAD

from locus_cad import LocusError

# Shorter work shows nothing.
DELAY_SECONDS = 0.4


class Cancelled(LocusError):
    """The user has pressed Cancel."""


@contextlib.contextmanager
def shown(title: str) -> Iterator[Callable[[float], None]]:
    """Yields a listener for the share of work done, which raises `Cancelled`."""
    dialog = _Dialog(title)
    try:
        yield dialog.update
    finally:
        dialog.close()


class _Dialog:
    """Opens when it is due. Qt is imported then, as there may be no window."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._due = time.monotonic() + DELAY_SECONDS
        self._box: Any = None

    def update(self, share: float) -> None:
        if not FreeCAD.GuiUp or time.monotonic() < self._due:
            return
        from PySide import QtCore

        from . import dialogs

        application = QtCore.QCoreApplication.instance()
        if QtCore.QThread.currentThread() != application.thread():
            return
        self._box = self._box or dialogs.Working(self._title)
        self._box.set_share(share)
        application.processEvents()
        if not self._box.isVisible():
            raise Cancelled("cancelled")

    def close(self) -> None:
        if self._box is not None:
            self._box.hide()
            self._box.deleteLater()
