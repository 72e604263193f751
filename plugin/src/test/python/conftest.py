import importlib
import sys

import pytest

import support


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """A folder outside the checkout, with an awkward name, that has the wheel."""
    folder = tmp_path_factory.mktemp("site") / "mes outils é 工具"
    pip = [sys.executable, "-m", "pip", "install", "--no-index", "--no-compile"]
    support.run(*pip, "--target", folder, support.built("locus_cad-*.whl"))
    return folder


@pytest.fixture(scope="session")
def locus(site):
    sys.path.insert(0, str(site))
    package = importlib.import_module("locus_cad")
    yield package
    package.shutdown()
