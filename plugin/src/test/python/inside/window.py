"""The workbench in FreeCAD's window. It leaves screenshots in the current folder."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from freecad.locus import features, progress
from PySide import QtCore, QtGui

from inside import models
from inside.models import add, assert_volume, block_and_drill, new_document

WINDOW = FreeCADGui.getMainWindow()
WINDOW.showNormal()
WINDOW.setGeometry(0, 0, 1000, 640)
for dock in WINDOW.findChildren(QtGui.QDockWidget):
    dock.setVisible(dock.objectName() == "Combo View")

TEAL, ORANGE = (0.2, 0.6, 0.6), (1.0, 0.6, 0.2)


def screenshot(name):
    FreeCADGui.updateGui()
    view = FreeCADGui.ActiveDocument.activeView()
    view.redraw()
    FreeCADGui.updateGui()
    QtGui.QApplication.primaryScreen().grabWindow(0).save(f"{name}.png")


def look():
    view = FreeCADGui.ActiveDocument.activeView()
    view.setAnimationEnabled(False)
    tilt = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 50)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 185)
    view.setCameraOrientation(turn.multiply(tilt).Q)
    view.fitAll()


def select(*things):
    FreeCADGui.Selection.clearSelection()
    for thing in things:
        FreeCADGui.Selection.addSelection(*thing if type(thing) is tuple else [thing])


def click(button):
    """Unlike `button.click`, this passes FreeCAD's filters as a user's click does."""
    left, centre = QtCore.Qt.LeftButton, button.rect().center()
    for kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonRelease):
        event = QtGui.QMouseEvent(kind, centre, left, left, QtCore.Qt.NoModifier)
        QtGui.QApplication.sendEvent(button, event)


def press(command, cancel=False, offer=None):
    """Runs a command, closes the messages that it shows, and returns their texts."""
    texts = []

    def answer():
        box = QtGui.QApplication.activeModalWidget()
        if box is not None and cancel == (box.objectName() == "LocusProgress"):
            timer.stop()
            texts.append(box.text())
            screenshot(command)
            offered = [button for button in box.buttons() if button.text() == offer]
            click(
                offered[0] if offered else box.button(box.Cancel if cancel else box.Ok)
            )
            timer.start()

    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(10)
    try:
        FreeCADGui.runCommand(command)
    finally:
        timer.stop()
    return texts


def colours(thing):
    return [tuple(round(c, 2) for c in f[:3]) for f in thing.ViewObject.DiffuseColor]


def step_a_wrong_cut_is_redone_changed_saved_and_reopened():
    document = new_document()
    ring, pipe = models.ring_and_pipe(document)
    ring.ViewObject.ShapeColor, pipe.ViewObject.ShapeColor = TEAL, ORANGE
    document.recompute()
    select(ring, pipe)
    assert not press("Part_Cut")
    assert document.Cut.Shape.Volume > 1.1 * models.ring_less_pipe(4)
    FreeCADGui.activateWorkbench("LocusWorkbench")
    select()
    look()
    screenshot("before")

    select(document.Cut)
    assert not press("Locus_Compare")
    (table,) = [
        box for box in WINDOW.findChildren(QtGui.QMessageBox) if box.isVisible()
    ]
    screenshot("compare")
    assert "3158.27" in table.text() and "2744.5" in table.text(), table.text()
    table.close()
    assert [each.Name for each in FreeCAD.ActiveDocument.Objects] == ["OCCT", "Locus"]
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)

    select(document.Cut)
    assert not press("Locus_Redo")
    assert_volume(document.Cut, models.ring_less_pipe(4))
    assert set(colours(document.Cut)) == {TEAL, ORANGE}
    assert not ring.Visibility and document.Cut.Visibility
    screenshot("after")

    press("Std_Undo")
    assert document.Cut.TypeId == "Part::Cut"
    press("Std_Redo")
    assert set(colours(document.Cut)) == {TEAL, ORANGE}
    ring.Radius2 = pipe.Radius = 3
    press("Std_Refresh")
    assert_volume(document.Cut, models.ring_less_pipe(3))

    document.saveAs("ring é.FCStd")
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument("ring é.FCStd")
    assert_volume(document.Cut, models.ring_less_pipe(3))
    assert set(colours(document.Cut)) == {TEAL, ORANGE}
    assert document.Cut.ViewObject.claimChildren() == [document.Ring, document.Pipe]
    document.Ring.Radius2 = document.Pipe.Radius = 2
    press("Std_Refresh")
    assert_volume(document.Cut, models.ring_less_pipe(2))
    screenshot("reopened")


def step_faces_of_a_body_and_a_link_keep_their_colours():
    document = new_document()
    block, drill = block_and_drill(document)
    drill.ViewObject.ShapeColor = ORANGE
    body = add(document, "PartDesign::Body", "Body")
    step = body.newObject("PartDesign::AdditiveBox", "Step")
    link = add(document, "App::Link", "Link", LinkedObject=drill, LinkTransform=True)
    document.recompute()
    step.ViewObject.DiffuseColor = [(0.0, 0.0, i / 5) for i in range(6)]
    select((body, "Step.Face1"), (link, "Face1"))
    assert not press("Locus_Cut")
    cut = document.Cut
    assert (cut.Base, cut.Tools) == (body, [link])
    middles = [face.CenterOfMass for face in step.Shape.Faces]
    for face, colour in zip(cut.Shape.Faces, colours(cut), strict=True):
        same = [i for i, m in enumerate(middles) if m.isEqual(face.CenterOfMass, 1e-6)]
        assert colour == ((0, 0, same[0] / 5) if same else ORANGE)
    painted = colours(cut)
    document.openTransaction("Move")
    link.Placement.Base.x = 5
    document.recompute()
    document.commitTransaction()
    assert colours(cut) != painted
    press("Std_Undo")
    assert colours(cut) == painted
    press("Std_Undo")
    assert document.getObject("Cut") is None and body.Visibility


def step_merged_faces_take_the_earliest_colour():
    document = new_document()
    boxes = [add(document, "Part::Box", "Box", (x, 0, 0)) for x in (0, 5)]
    boxes[0].ViewObject.ShapeColor, boxes[1].ViewObject.ShapeColor = TEAL, ORANGE
    fuse = features.make("Fuse", boxes)
    fuse.Refine = True
    document.recompute()
    ends = [face.CenterOfMass.x > 14 for face in fuse.Shape.Faces]
    assert colours(fuse) == [ORANGE if end else TEAL for end in ends] and len(ends) == 6


def step_check_offers_to_look_for_self_intersections():
    document = new_document()
    path = Part.makePolygon([(0, 0, 0), (9, 0, 0), (9, 5, 0), (4, 5, 0), (4, -5, 0)])
    profile = Part.makePolygon([(0, -1, -1), (0, 1, 0), (0, -1, 1), (0, -1, -1)])
    mitred = 1
    loop = path.makePipeShell([profile], True, False, mitred)
    select(add(document, "Part::Feature", "Loop", Shape=loop))
    plain, thorough = press("Locus_Check", offer="Look for self-intersections")
    assert plain == "Loop is valid." and "meets itself" in thorough, thorough


def step_check_selects_the_faulty_faces():
    document = new_document()
    block, _ = block_and_drill(document)
    document.recompute()
    faces = block.Shape.Faces
    broken = Part.Solid(Part.Shell(faces[:5]))
    tray = add(document, "Part::Feature", "Tray", Shape=broken, Label="<b>Tray")
    select(block)
    assert press("Locus_Check") == ["Block is valid."]
    block.Visibility = False
    look()
    select(tray)
    (text,) = press("Locus_Check")
    assert text.startswith("<b>Tray is not valid")
    (selected,) = FreeCADGui.Selection.getSelectionEx()
    assert selected.Object == tray and selected.SubObjects
    assert all(face.BoundBox.ZMax > 9 for face in selected.SubObjects)


def step_long_work_shows_progress_and_can_be_cancelled():
    document = new_document()
    ring, pipe = models.ring_and_pipe(document)
    cut = features.make("Cut", [ring, pipe])
    document.recompute()
    cut.Tools = [
        add(document, "Part::Torus", "Tool", (index / 10, 1, 1)) for index in range(60)
    ]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(progress, "DELAY_SECONDS", 0)
        assert press("Std_Refresh", cancel=True) == ["Working on Cut…"]
    assert "cancelled" in cut.getStatusString()
    assert cut.Shape.Volume == pytest.approx(models.ring_less_pipe(4), rel=1e-4)
