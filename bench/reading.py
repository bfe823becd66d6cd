"""Guessing a layout: what a question costs, and how often the guess is right."""

import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

from bench.figure import Figure, best_time
from bench.release import ROOT, unpacked
from seatwise import InputError, parse, parse_votes

RELEASES = ("535d612", "4240ba1")
_TABLES = 500  # of each kind
_ANSWERS = 3


def figures(data: Path) -> Iterator[Figure]:
    for name, read, file in (
        ("5,000 voters, with shares under an unknown word", parse, _register(5_000, 10)),
        ("The same with 100 voters and 700 candidates", parse, _register(100, 700)),
        ("A survey with many questions", parse, data / "surveys/surveymonkey-star-wars.csv"),
        ("Germany 2025, by district", parse_votes, data / "results/germany-2025-kerg.csv"),
        ("Vienna 2015, by polling station", parse_votes, data / "results/vienna-2015.csv"),
    ):
        yield _slowest_question(name, read, file if isinstance(file, bytes) else file.read_bytes())
    yield from _generated_tables()


def _register(voters: int, candidates: int) -> bytes:
    random = Random(1)
    rows = [["Wer", "Anteile", *(f"n{at}x{at}" for at in range(candidates))]]
    for voter in range(voters):
        scores = (str(random.randint(0, 5)) for _ in range(candidates))
        rows.append([f"p{voter}x", str(random.randint(1, 90)), *scores])
    return "\n".join(map(",".join, rows)).encode()


def _slowest_question(name: str, read: Callable[..., Any], data: bytes) -> Figure:
    """The slowest question on the way through the first answers, over the settled reading."""

    def ask() -> None:
        with suppress(InputError):
            read(data, **options)

    options: dict[str, object] = {}
    times = []
    while True:
        try:
            found = read(data, **options)
            break
        except InputError as question:
            times.append(best_time(ask))
            options |= question.choices[0].options
    settled = best_time(partial(read, data, **getattr(found, "account", found).settled))
    detail = f"{max(times):.2f} s against {settled:.2f} s, {len(data) // 1000} kB"
    return Figure(f"{name}: a question", max(times) / settled, "×", detail, at_most=10)


def _generated_tables() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        earlier = [_verdicts(unpacked(each, Path(folder, each)), 0) for each in RELEASES]
    for kind, verdicts in _verdicts(ROOT / "pyengine", _ANSWERS).items():
        before = list(zip(*(release[kind] for release in earlier), strict=True))
        lost = Counter(now for now, then in zip(verdicts, before, strict=True) if "read" in then)
        wrong = " and ".join(str(release[kind].count("miscounted")) for release in earlier)
        detail = (
            f"{dict(Counter(verdicts))}; the releases miscounted {wrong}; of those that either "
            f"read, {lost['cured'] + lost['refused']} ask and {lost['miscounted']} are miscounted"
        )
        right = verdicts.count("read") + verdicts.count("cured")
        yield Figure(f"{kind}: right, at once or by answers", 100 * right / _TABLES, "%", detail)


def _verdicts(engine: Path, answers: int) -> dict[str, list[str]]:
    command = [sys.executable, "-m", "tests.formats.verdicts", str(_TABLES), str(answers)]
    environment = os.environ | {"PYTHONPATH": str(engine)}
    output = subprocess.check_output(command, cwd=ROOT, env=environment)
    verdicts: dict[str, list[str]] = json.loads(output)
    return verdicts
