"""The command under a memory cap, on elections full of ties and on shares of the largest."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random
from string import ascii_uppercase

import seatwise
from bench import elections
from bench.figure import Figure
from bench.timing import Trial, trial
from seatwise.formats.limits import MAX_BALLOTS, MAX_BYTES, MAX_CANDIDATES, MAX_JSON_VALUES

_CAP = 2 * 10**9
_SCORED = 11_000  # at random from 0 to 100, these make a tenth of the most that may be converted


def figures(_data: Path) -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "ballots.txt")
        runs = []
        for ballots in (MAX_BALLOTS // 100, MAX_BALLOTS // 10):
            marks = _write_bits(file, ballots)
            runs.append((marks, _order(file, "--method", "top")))
        yield _growth("bits, 500,000 ballots against 50,000: top", *runs)
        _write_bits(file, MAX_BALLOTS // 4)
        yield _peak("bits, a quarter of the limit on ballots", file, _CAP // 4)
        _write_scores(file, _SCORED)
        yield _peak("scores, a tenth of the limit on conversion", file, _CAP // 10)
        _write_records(file, MAX_BYTES // 4)
        yield _peak("JSON records, a quarter of the limit on size", file, _CAP // 4)
        _write_snapshot(file, MAX_JSON_VALUES // 4)
        yield _peak("Snapshot votes, a quarter of the limit on values", file, _CAP // 4)
        runs = []
        for candidates in (MAX_CANDIDATES // 10, MAX_CANDIDATES):
            file.write_text(seatwise.write(elections.ring(candidates, 5), "typed"), "utf-8")
            runs.append((5 * candidates, _order(file, "--seats", "20")))
        yield _growth("a ring of 5,000 against 500, 20 seats", *runs)


def _write_bits(file: Path, ballots: int) -> int:
    """Let ballot i approve the candidates given by the bits of i, and return the marks."""
    names = ascii_uppercase[: ballots.bit_length()]
    halves = names[:12], names[12:]
    low, high = (
        [[name for bit, name in enumerate(half) if i >> bit & 1] for i in range(2 ** len(half))]
        for half in halves
    )
    with file.open("w", encoding="utf-8") as text:
        text.write(f"candidates: {', '.join(names)}\n")
        text.writelines(
            f"{','.join(low[i % 4096] + high[i >> 12])}\n" for i in range(1, ballots + 1)
        )
    return sum(map(int.bit_count, range(ballots + 1)))


def _write_scores(file: Path, ballots: int) -> None:
    random, scores = Random(1), [str(score) for score in range(101)]
    with file.open("w", encoding="utf-8") as text:
        text.write(",".join(f"c{x}" for x in range(50)) + "\n")
        text.writelines(",".join(random.choices(scores, k=50)) + "\n" for _ in range(ballots))


def _write_records(file: Path, size: int) -> None:
    """Each record has its voter's id, and a mark for each of ten candidates."""
    random = Random(1)
    with file.open("w", encoding="utf-8") as text:
        written = 0
        while written < size:
            marks = {f"Name {letter}": random.randrange(2) for letter in ascii_uppercase[:10]}
            record = json.dumps({"voter": f"v{written}", **marks})
            written += text.write(("," if written else "[") + record)
        text.write("]")


def _write_snapshot(file: Path, values: int) -> None:
    """The smallest votes, of three values each, take the most memory for each value."""
    votes = [{"choice": i % 5 + 1, "vp": i + 0.5} for i in range(values // 3)]
    file.write_text(json.dumps(votes), "utf-8")


def _peak(name: str, file: Path, most: int) -> Figure:
    run = _order(file, "--seats", "3")
    return Figure(f"{name}: peak", run.peak / 1e6, "MB", f"{run.seconds:.0f} s", at_most=most / 1e6)


def _order(file: Path, *flags: str) -> Trial:
    return trial({"command": ["order", file, *flags], "cap": _CAP})


def _growth(name: str, small: tuple[int, Trial], large: tuple[int, Trial]) -> Figure:
    (few, quick), (many, slow) = small, large
    detail = " against ".join(f"{r.seconds:.1f} s, {r.peak / 1e6:.0f} MB" for r in (slow, quick))
    per_mark = (slow.seconds / many) / (quick.seconds / few)
    return Figure(f"{name}, time per mark", per_mark, "×", detail, at_most=1.5)
