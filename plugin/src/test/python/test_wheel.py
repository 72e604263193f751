"""What the wheel holds, and its results inside FreeCAD."""

import base64
import hashlib
import io
import zipfile

import support


def test_it_holds_no_native_code_and_names_what_it_bundles():
    with zipfile.ZipFile(support.built("locus_cad-*.whl")) as wheel:
        notices = wheel.read("locus_cad/THIRD-PARTY.md").decode()
        jars = [name for name in wheel.namelist() if name.endswith(".jar")]
        assert jars
        for jar in jars:
            stem = jar.removeprefix("locus_cad/").partition("-")[0]
            assert stem == "lib/locus" or stem in notices
            names = zipfile.ZipFile(io.BytesIO(wheel.read(jar))).namelist()
            assert not [n for n in names if n.endswith((".so", ".dll", ".dylib"))]
        assert wheel.read("locus_cad/licenses/jackson-core/META-INF/LICENSE")


def test_its_record_has_the_hash_of_every_file():
    with zipfile.ZipFile(support.built("locus_cad-*.whl")) as wheel:
        (record,) = [name for name in wheel.namelist() if name.endswith("/RECORD")]
        expected = {f"{record},,"}
        for name in set(wheel.namelist()) - {record}:
            content = wheel.read(name)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest())
            expected.add(f"{name},sha256={digest.decode().rstrip('=')},{len(content)}")
        assert set(wheel.read(record).decode().splitlines()) == expected


def test_it_gets_every_case_right_inside_freecad(site, tmp_path):
    support.assert_passed(support.in_freecad("wheel", tmp_path, SITE=site))
    names = [file.name for file in tmp_path.glob("*.brep")]
    assert len(names) >= 2 * len(list(support.SOLIDS.iterdir()))
    for name, measured in zip(names, support.volumes(tmp_path, names)):
        volume, error = support.true_volume(*name.split(".")[:2])
        if abs(measured - volume) > error:
            # OCCT's quick rule can miss on splines; its slow one goes span by span.
            (measured,) = support.volumes(tmp_path, [name], "vpropsgk r 1e-8 0 1 0")
        assert abs(measured - volume) <= error, name
