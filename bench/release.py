"""The working tree beside the release, on the standard library. Their results must be the same."""

import subprocess
import tempfile
from collections.abc import Iterator
from compileall import compile_dir
from math import isclose
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import seatwise
from bench import elections
from bench.counting import LODZ
from bench.figure import Figure
from bench.timing import trial
from seatwise.methods.catalogue import USUAL

RELEASE = "535d612"
ROOT = Path(__file__).parents[1]
_PROSE = {"notices", "lines", "sentence", "title", "summary", "guesses", "reason", "label"}


def figures(data: Path) -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        engine = unpacked(RELEASE, folder)
        for work, task, target in _tasks(folder, data / LODZ):
            then = trial(task, engine)
            now = min((trial(task) for _ in range(2)), key=lambda run: run.seconds)
            if place := next(differences(then.result, now.result), None):
                raise AssertionError(f"{work}: the result differs from the release's at {place}")
            detail = f"{now.seconds:.2f} s against {then.seconds:.1f} s"
            yield Figure(work, then.seconds / now.seconds, "×", detail, at_least=target)


def unpacked(release: str, folder: Path) -> Path:
    folder.mkdir(exist_ok=True)
    archive = folder / "release.zip"
    command = ["git", "archive", "--output", str(archive), release, "pyengine"]
    subprocess.run(command, cwd=ROOT, check=True)
    with ZipFile(archive) as files:
        files.extractall(folder)
    compile_dir(folder / "pyengine", quiet=1)  # as if installed
    return folder / "pyengine"


def _tasks(folder: Path, lodz: Path) -> Iterator[tuple[str, dict[str, Any], int]]:
    def saved(name: str, election: seatwise.Election) -> Path:
        (folder / name).write_text(seatwise.write(election, "typed"), "utf-8")
        return folder / name

    def order(file: Path, **options: str) -> dict[str, Any]:
        return {"call": "order", "file": file, "options": options}

    plane = saved("plane.txt", elections.spatial(2000, 50))
    yield "2,000 ballots on a plane: the default method", order(plane), 4
    yield "2,000 ballots on a plane: Algorithm 2", order(plane, method="alg2"), 4
    dense = saved("dense.txt", elections.dense(10_000, 50))
    for number in (6, 8, 10):
        yield f"10,000 dense ballots: Algorithm {number}", order(dense, method=f"alg{number}"), 3
    many = saved("many.txt", elections.spatial(30_000, 12))
    compare = {"call": "compare", "file": many, "options": {"seats": 5, "methods": list(USUAL)}}
    yield "30,000 ballots on a plane: compare", compare, 3
    for divisor in ("hill", "adams"):
        yield f"Łódź: Algorithm 4 with {divisor}", order(lodz, divisor=divisor), 5
    yield "Łódź: order --explain --json", {"command": ["order", lodz, "--explain"]}, 4


def differences(then: Any, now: Any, place: str = "") -> Iterator[str]:
    """Where `now` no longer gives what `then` gave. Wording may change, and keys may be added."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key in then.keys() - _PROSE:
            yield from differences(then[key], now.get(key, ...), f"{place}.{key}")
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for i, pair in enumerate(zip(then, now, strict=True)):
            yield from differences(pair[0], pair[1], f"{place}[{i}]")
    elif then != now:
        estimates = isinstance(then, float) and isinstance(now, float)
        if not (estimates and isclose(then, now, rel_tol=1e-7)):
            yield f"{place}: {then!r:.60} became {now!r:.60}"
