"""Message boxes. A label from a document is never read as markup."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

import FreeCADGui
from PySide import QtCore

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 has the widgets in QtGui alone.
    from PySide import QtGui as QtWidgets


class _Box(QtWidgets.QMessageBox):  # type: ignore[misc]
    def __init__(self, text: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle("Locus")
        self.setTextFormat(QtCore.Qt.PlainText)
        self.setText(text)


class Working(_Box):
    """A bar and a Cancel button. While FreeCAD is busy, only message boxes get clicks.

    It is modal, so that the document cannot change in the middle of a recompute.
    """

    def __init__(self, title: str) -> None:
        super().__init__(f"Working on {title}…")
        self.setObjectName("LocusProgress")
        self.setStandardButtons(QtWidgets.QMessageBox.Cancel)
        self.setWindowModality(QtCore.Qt.ApplicationModal)
        self._bar = QtWidgets.QProgressBar(self)
        self._bar.setMinimumWidth(320)
        self.show()
        # The box lays itself out anew until it is shown; row 1 is free under the text.
        self.layout().addWidget(self._bar, 1, 0, 1, self.layout().columnCount())

    def set_share(self, share: float) -> None:
        self._bar.setMaximum(100 if share > 0 else 0)
        self._bar.setValue(int(100 * share))


def tell(text: str, offer: str | None = None) -> bool:
    """Shows a text, and returns whether the user took up any offer."""
    dialog = _Box(text)
    dialog.addButton(QtWidgets.QMessageBox.Ok)
    button = offer and dialog.addButton(offer, QtWidgets.QMessageBox.ActionRole)
    _run(dialog)
    return offer is not None and dialog.clickedButton() == button


def complain(text: str) -> None:
    dialog = _Box(text)
    dialog.setIcon(QtWidgets.QMessageBox.Warning)
    _run(dialog)


def table(title: str, rows: Sequence[Sequence[str]]) -> None:
    """Shows a table whose first row is its head, and leaves the model free to turn."""
    lines = [
        "".join(f"<{tag} align='left'>{html.escape(cell)}</{tag}>" for cell in row)
        for tag, row in zip(["th"] + ["td"] * len(rows), rows)
    ]
    body = "".join(f"<tr>{line}</tr>" for line in lines)
    dialog = _Box("")
    dialog.setTextFormat(QtCore.Qt.RichText)
    dialog.setText(f"<p>{html.escape(title)}</p><table cellpadding='4'>{body}</table>")
    dialog.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    dialog.setWindowModality(QtCore.Qt.NonModal)
    dialog.show()
    dialog.move(dialog.x(), dialog.parent().y())  # Clear of the middle of the view.


def _run(dialog: Any) -> None:
    # PySide2 has only the second name, and PySide6 deprecates it.
    (getattr(dialog, "exec", None) or dialog.exec_)()
    dialog.deleteLater()
