"""The steps of the build that can go wrong without a browser."""

import json
import re

import pytest

from tools.assemble import write_site
from tools.bytecode import Compiled
from tools.paths import REQUIREMENTS, ROOT
from tools.trimming import trim


def test_lock_files_pin_versions_and_name_no_registry():
    packages = json.loads((ROOT / "package-lock.json").read_text())["packages"]
    assert [name for name, package in packages.items() if "resolved" in package] == []
    lines = [line for path in REQUIREMENTS.iterdir() for line in path.read_text().splitlines()]
    pins = [line for line in lines if line and not line.startswith("#")]
    assert pins
    assert [pin for pin in pins if not re.fullmatch(r"[\w.-]+==[\d.]+(post\d+)?(; .*)?", pin)] == []


def test_a_build_replaces_an_earlier_one(tmp_path):
    write_site({"seatwise-1.whl": b"", "assets/old.js": b""}, tmp_path)
    write_site({"seatwise-1.whl": b"", "assets/new.js": b""}, tmp_path)
    assert [path.name for path in (tmp_path / "assets").iterdir()] == ["new.js"]


@pytest.mark.parametrize("earlier_build", [{}, {"seatwise-1.whl": b"", "assets/old.js": b""}])
def test_a_build_never_deletes_files_of_the_users(tmp_path, earlier_build):
    write_site(earlier_build, tmp_path)
    (tmp_path / "thesis.txt").write_text("years of work")
    with pytest.raises(SystemExit, match="thesis"):
        write_site({"seatwise-1.whl": b"", "assets/new.js": b""}, tmp_path)
    assert (tmp_path / "thesis.txt").read_text() == "years of work"


def test_trimming_follows_imports_but_not_into_self_tests():
    imports = {
        "json/__init__.pyc": {"json.decoder.JSONDecoder": True},
        "json/decoder.pyc": {"warnings": False, "doctest": False, "pickle": True},
        **{f"{name}.pyc": {} for name in ("json/tool", "warnings", "doctest", "pickle", "pdb")},
    }
    library = Compiled(dict.fromkeys(imports, b""), imports)
    engine = Compiled({}, {"seatwise/a.pyc": {"json": False}, "seatwise/cli/b.pyc": {"pdb": True}})
    kept = {"json/__init__.pyc", "json/decoder.pyc", "warnings.pyc", "pickle.pyc"}
    assert trim(library, [engine]).keys() == kept
