"""Results in which the parties come again and again, once for each district or year."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from operator import add, sub
from typing import TypeVar

from seatwise.errors import Choice, InputError
from seatwise.formats.options import Options
from seatwise.formats.problems import choice, quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column
from seatwise.formats.tables.layout import Use
from seatwise.formats.tables.table import TOTALS, Table
from seatwise.formats.text.numerals import is_numeral
from seatwise.formats.votes import labels
from seatwise.formats.votes.lists import amount
from seatwise.model.names import fold
from seatwise.numbers.rationals import Rational

T = TypeVar("T")

ALL = "all"
_COMPARED = 20  # parties


def is_all(options: Options) -> bool:
    return fold(options.district or "") == ALL


def dividing_column(table: Table, names: Column) -> Column | None:
    wanted = fold(table.reading.options.district or "")
    if not wanted and 4 * len(names.cells) > 3 * names.cells.total():
        return None

    def divides(column: Column) -> bool:
        pairs = list(map(tuple, table.cells([column, names])))
        is_text = column.texts and len(names.cells) < len(set(pairs)) and column.kind != "candidate"
        return len(set(pairs)) == len(pairs) or bool(is_text and not column.is_varied)

    recurring = [
        column
        for column in table.columns
        if column is not names and column.filled and len(column.cells) < column.cells.total()
        if (not headings.counts_votes(column.header) and column is not table.columns[-1])
        or column.texts
        if len(names.cells) < names.cells.total() or wanted in map(fold, column.cells)
    ]
    return min(
        filter(divides, recurring),
        key=lambda c: (
            wanted not in map(fold, c.cells),
            len(c.cells) == 1,
            len(c.cells),
            all(map(is_numeral, c.cells)),
        ),
        default=None,
    )


def chosen_district(
    names: list[str], what: str, reading: Reading, sums: list[Choice]
) -> str | None:
    """The one to read, or None for the sum of them all."""
    wanted = reading.options.district
    found = [name for name in names if wanted is None or fold(name) == fold(wanted)]
    if len(found) == 1:
        return found[0]
    if is_all(reading.options) and sums:
        return None
    problem = "" if wanted is None else f"There is no district {quoted(wanted)}. "
    each = [choice(name, district=name) for name in names]
    at = len(each) if len(each) < 25 else 0  # where it will be seen
    each[at:at] = sums
    raise InputError(
        f"{problem}This file holds {len(names)} {what}. Choose one as the district.",
        choices=each,
    )


def choose_district(table: Table, column: Column, votes: list[Column]) -> None:
    reading, (names,) = table.reading, table.having("names")
    rows = [(line, row[column.index], row) for line, row in table.rows()]
    figures: dict[str, dict[str, str]] = defaultdict(dict)
    for _, district, row in rows:
        figures[district][row[names.index]] = row[votes[0].index]
    sums = [choice("Add them all up", district=ALL)]
    is_settled = reading.options.name_column or column.kind or headings.names_parties(names.header)
    if column.texts and len(figures) > 1 and not is_settled:
        sums = [naming(each, ", added up", district=ALL) for each in (names, column)]
        if is_all(reading.options):
            raise InputError("Two columns could name the parties. Choose one.", choices=sums)
    chosen = chosen_district(list(figures), f"districts, under {column.label}", reading, sums)
    table.layout.uses[column.index] = Use("district")
    table.layout.sums_names = chosen is None or sum(map(len, figures.values())) < len(rows)
    if chosen is None:
        parties = list(names.cells)[:_COMPARED]
        kept = {*undivided({d: (d, [f.get(p, "") for p in parties]) for d, f in figures.items()})}
        table.layout.skipped |= {line: TOTALS for line, district, _ in rows if district not in kept}
        reading.note(f"The votes of {len(kept)} districts were added up.")
    else:
        table.layout.elsewhere = {line for line, district, _ in rows if district != chosen}
        reading.note(f"Only the rows for {quoted(chosen)} were read.")


def naming(column: Column, how: str = "", **options: object) -> Choice:
    return choice(f"The lists are under {column.label}{how}", name_column=column.number, **options)


def undivided(districts: Mapping[T, tuple[str, Sequence[str]]]) -> list[T]:
    """Given each one's name and figures, leave out the regions that sum those beside them."""
    kept = [d for d, (name, _) in districts.items() if not labels.is_total(name)] or [*districts]
    for _ in range(4):  # a region may follow its districts or lead them, and so may the nation
        earlier, kept = kept[::-1], []
        running: tuple[Rational, ...] = (0,) * _COMPARED
        starts: dict[tuple[Rational, ...], int] = {}
        for district in earlier:
            own = [*map(amount, districts[district][1][:_COMPARED])]
            if starts.get(tuple(map(sub, running, own)), len(kept)) + 2 > len(kept):
                starts[running[: len(own)]] = len(kept)
                kept.append(district)
                running = tuple(map(add, running, own))
    return kept
