"""Finding Java."""

import pytest

import support

SHAPE = support.pair("plain-cylinders")[0]


@pytest.fixture
def real_home(locus, monkeypatch, tmp_path):
    """Hides every Java, and returns the home of a real one."""
    home = locus._java.find().resolve().parent.parent
    locus.shutdown()
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(locus._java, "USUAL_HOMES", [str(tmp_path / "usual/*")])
    return home


def old_java(home):
    java = home / "bin/java"
    java.parent.mkdir(parents=True)
    java.write_text("#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n")
    java.chmod(0o755)
    return home


def test_without_java_one_sentence_says_what_to_install(locus, real_home):
    with pytest.raises(locus.JavaNotFound) as raised:
        locus.check(SHAPE)
    assert raised.match(r"^Locus needs Java 17 or later, but none [^.]*install[^.]*\.$")


def test_an_old_java_is_named(locus, real_home, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(old_java(tmp_path / "old")))
    with pytest.raises(locus.JavaNotFound, match="old/bin/java is Java 8: install"):
        locus.check(SHAPE)


def test_a_usual_place_comes_after_an_old_java(locus, real_home, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(old_java(tmp_path / "old") / "bin"))
    (tmp_path / "usual").mkdir()
    (tmp_path / "usual/Java für alle").symlink_to(real_home)
    assert locus.check(SHAPE)


def test_java_home_comes_first(locus, real_home, monkeypatch, tmp_path):
    (tmp_path / "chosen").symlink_to(real_home)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path / "chosen"))
    monkeypatch.setenv("PATH", str(real_home / "bin"))
    assert locus._java.find() == tmp_path / "chosen/bin/java"
