"""The add-on, as `locus install-freecad` puts it into a real FreeCAD."""

import os
import shutil
import zipfile

import pytest

import support


def install(home, *options):
    """Runs the jar itself, since the launcher would first archive its classes."""
    jar = support.built("dist/locus/lib/locus.jar")
    java = shutil.which("java", path=os.path.expandvars("$JAVA_HOME/bin")) or "java"
    command = [java, "-jar", jar, "install-freecad", *options]
    return support.run(*command, **support.private_home(home))


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("home") / "mes pièces 部品"
    folder.mkdir()
    install(folder)
    return folder


def test_the_zip_has_the_addon_managers_layout():
    with zipfile.ZipFile(support.built("locus-*-freecad.zip")) as archive:
        manifest = archive.read("Locus/package.xml").decode()
        assert "UNLICENSED" in manifest and "${" not in manifest
        assert archive.read("Locus/locus_cad/THIRD-PARTY.md")
        assert all(name.startswith("Locus/") for name in archive.namelist())


def test_it_is_installed_for_each_version_replaced_and_removed(tmp_path):
    data = tmp_path / "data/FreeCAD"
    (data / "v1-1/Mod/Other").mkdir(parents=True)
    install(tmp_path)
    (data / "Mod/Locus/stale.py").touch()
    install(tmp_path)
    assert not (data / "Mod/Locus/stale.py").exists()
    assert (data / "v1-1/Mod/Locus/package.xml").exists()
    assert install(tmp_path, "--remove").count("Removed") == 2
    assert [folder.name for folder in data.glob("**/Mod/*")] == ["Other"]


def test_features_and_their_documents_without_the_addon(home, tmp_path):
    support.assert_passed(support.in_freecad("features", home))
    shutil.copy(home / "saved.FCStd", tmp_path)
    support.assert_passed(support.in_freecad("without", tmp_path))
    shutil.copy(tmp_path / "saved.FCStd", home)
    support.assert_passed(support.in_freecad("returned", home))


def test_redo(home):
    support.assert_passed(support.in_freecad("redo", home))


def test_the_window(home):
    display = ["xvfb-run", "-a", "-s", "-screen 0 1000x640x24 -nolisten tcp", "freecad"]
    (home / "config/FreeCAD").mkdir(parents=True, exist_ok=True)
    shutil.copy(support.HERE / "inside/user.cfg", home / "config/FreeCAD")
    results = support.in_freecad("window", home, display)
    screenshots = support.BUILT / "screenshots"
    screenshots.mkdir(exist_ok=True)
    for picture in home.glob("*.png"):
        shutil.copy(picture, screenshots)
    support.assert_passed(results)
