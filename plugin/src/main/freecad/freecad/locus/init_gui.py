"""The workbench. FreeCAD imports this when it starts with its window."""

import FreeCADGui

from . import icon


class LocusWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Locus"
    ToolTip = "Checked Booleans that cope with tangent and coincident faces"
    Icon = icon("Locus")

    def Initialize(self) -> None:
        from . import commands

        self._commands = commands.register()
        self.appendToolbar("Locus", self._commands)
        self.appendMenu("&Locus", self._commands)

    def ContextMenu(self, recipient: str) -> None:
        if FreeCADGui.Selection.getSelection():
            self.appendContextMenu("Locus", self._commands)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(LocusWorkbench())
