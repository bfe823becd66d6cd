"""A shortened flag keeps meaning the oldest flag that it matches.

Only released flags are listed here. Any other counts as younger, so a new flag needs no entry.
"""

from collections.abc import Iterator, Sequence

_SHEET = "help skip-bad totals no-totals header-row delimiter decimal encoding sheet"
_READ = f"""{_SHEET} format min-score max-score transpose no-transpose columns question
    weight-column no-weight-column words answers top-k ranked no-ranked stakes no-stakes"""
_COUNT = """seats divisor pareto-divisor seed transform phantom-candidates phantom-voters
    phantom-figures phantom-divisor"""
_PRINT = "json csv markdown"

_CUT = "rename cells skip-lines keep-lines"
_READ_2 = f"""{_CUT} max-marks repeats voter-column no-voter-column name-column votes-column
    write-ins exclude box scales"""
_RULES = "work-limit withdrawn seated at-least at-most undominated tie-winners all-ties title"

# For each subcommand, the flags that each release added to it, oldest first.
_RELEASED = {
    "order": (f"{_READ} {_COUNT} {_PRINT} method explain receipt", f"{_READ_2} {_RULES} minutes"),
    "apportion": (
        f"""{_SHEET} {_PRINT} seats divisor method threshold min-seats seed explain name-column
        votes-column district exclude""",
        f"{_CUT} exempt max-seats seated columns transpose no-transpose",
    ),
    "audit": (
        f"{_READ} {_COUNT} {_PRINT} method committee",
        f"{_READ_2} {_RULES} all-axioms every-prefix",
    ),
    "compare": (f"{_READ} {_COUNT} {_PRINT} methods", f"{_READ_2} {_RULES} all-methods"),
    "convert": (f"{_READ} to output", _READ_2),
    "embed": (
        f"{_READ} {_COUNT} method site view theme editable iframe",
        f"{_READ_2} {_RULES} svg threshold min-seats exempt max-seats district",
    ),
    "inspect": (f"{_READ} {_READ_2} {_PRINT} parties district",),
    "verify": (f"{_READ} {_PRINT}", _READ_2),
    "what-if": (
        f"{_READ} {_COUNT} {_PRINT} method candidate seat harmful max-counts",
        f"{_READ_2} {_RULES} skip",
    ),
}


def spelt_out(arguments: Sequence[str]) -> Iterator[str]:
    """The command line, with each short form of a released flag written in full."""
    releases = _RELEASED.get(arguments[0], ()) if arguments else ()
    by_age = [[f"--{name}" for name in flags.split()] for flags in releases]
    for at, argument in enumerate(arguments):
        if argument == "--":
            yield from arguments[at:]
            return
        short, equals, value = argument.partition("=")
        yield _in_full(short, by_age) + equals + value if short.startswith("--") else argument


def _in_full(short: str, by_age: Sequence[Sequence[str]]) -> str:
    if any(short in flags for flags in by_age):
        return short
    matches = ([flag for flag in flags if flag.startswith(short)] for flags in by_age)
    oldest = next(filter(None, matches), [])
    return oldest[0] if len(oldest) == 1 else short
