"""Text and paths as operands, and bad input."""

import pickle
import shutil
from pathlib import Path

import pytest

import support

CASE = "plain-cylinders"
A, B = support.pair(CASE)


def test_the_result_is_of_the_first_operands_kind(locus, tmp_path):
    text = locus.cut(A.read_text(), B)
    assert locus.cut(A.read_bytes(), B.read_text()) == text.encode()
    for kind in (str, Path):
        file = locus.cut(kind(A), B)
        assert isinstance(file, kind)
        shutil.move(file, tmp_path / "cut.brep")
        assert (tmp_path / "cut.brep").read_text() == text
    volume, error = support.true_volume(CASE, "cut")
    assert support.volumes(tmp_path, ["cut.brep"]) == [pytest.approx(volume, abs=error)]


def test_paths_may_have_spaces_and_any_letters(locus, tmp_path):
    source = Path(shutil.copy(A, tmp_path / "pièce 部品.brep"))
    output = tmp_path / "résultat 1.brep"
    assert locus.fuse(source, B, output=output) == output
    assert locus.check(output).valid
    assert set(tmp_path.iterdir()) == {source, output}


def test_no_operand_is_overwritten(locus, tmp_path):
    source = Path(shutil.copy(A, tmp_path))
    (tmp_path / "link.brep").symlink_to(source)
    with pytest.raises(locus.BadInput, match="link.brep: the output is also an"):
        locus.cut(source, B, output=tmp_path / "link.brep")
    assert source.read_bytes() == A.read_bytes()


@pytest.mark.parametrize(
    "content, cause",
    [(None, "No such file"), ("", "empty"), ("ISO-10303-21;", "not in BREP format")],
)
def test_a_bad_file_is_named(locus, tmp_path, content, cause):
    file = tmp_path / "bad.brep"
    if content is not None:
        file.write_text(content)
    with pytest.raises(locus.BadInput, match=f"bad.brep: .*{cause}"):
        locus.cut(A, file, output=tmp_path / "out.brep")
    assert not (tmp_path / "out.brep").exists()


@pytest.mark.parametrize(
    "settings, cause",
    [
        ({"fuzzy": -1}, "fuzzy value"),
        ({"fuzzy": float("nan")}, "finite"),
        ({"timeout": 0}, "time limit"),
        ({"threads": 0}, "one thread"),
        ({"output": "result.step"}, "must end in .brep"),
        ({"output": "no/such/folder.brep"}, "no such folder"),
    ],
)
def test_a_bad_setting_is_named(locus, settings, cause):
    with pytest.raises(locus.BadInput, match=cause):
        locus.cut(A, B, **settings)


def test_other_objects_are_refused(locus):
    with pytest.raises(TypeError, match="operand 2 must be a shape.*not list"):
        locus.fuse(A, [B])
    with pytest.raises(locus.BadInput, match="operand 2: "):
        locus.fuse(A, B.read_text()[:300])


def test_a_refusal_can_come_back_from_another_process(locus):
    refusal = locus.Refused("why", locus.Fault("open", (1, 2, 3), ((0, 4),)))
    copy = pickle.loads(pickle.dumps(refusal))
    assert (str(copy), copy.fault) == ("why", refusal.fault)
