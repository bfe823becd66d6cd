"""Rows and columns that no label gives away as totals, only their arithmetic."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
from operator import itemgetter

from seatwise.errors import InputError
from seatwise.formats.problems import choice
from seatwise.formats.tables.columns import Column
from seatwise.formats.tables.sheet import Row
from seatwise.formats.tables.table import TOTALS, Table
from seatwise.formats.tables.vocabulary import number_in
from seatwise.formats.text import words
from seatwise.model.names import fold
from seatwise.numbers.rationals import Rational

_NOT_SUMMED = ("id", "voter", "time", "place")
_TALLY = re.compile(r"(\d{1,9})(?::\d++:\d++| ?\(\+?\d++\))")  # the yeses, then the maybes


@lru_cache(maxsize=4096)
def worth(cell: str) -> Rational:
    """What a cell adds to a total: its number, or 1 for a tick."""
    value = words.meaning(cell)
    return int(value in words.YES or value in words.CROSSES) if isinstance(value, str) else value


def round_top(highest: Rational) -> Rational:
    """The top of the narrowest usual scale that holds this score."""
    return next((top for top in (1, 5, 10, 100) if highest <= top), highest)


def sums_up(total: Column, parts: list[Column], table: Table) -> bool:
    """Whether in every row a column is the sum, the count or the mean of some others."""
    rows = [(worth(row[0]), list(map(worth, row[1:]))) for row in table.cells([total, *parts], 50)]
    is_telling = 2 * sum(bool(figure and any(marks)) for figure, marks in rows) >= len(rows)
    return (
        len(parts) > 1
        and is_telling
        and (
            all(figure == sum(marks) for figure, marks in rows)
            or all(figure == sum(map(bool, marks)) for figure, marks in rows)
            or all(_is_mean(figure, sum(marks), len(marks)) for figure, marks in rows)
        )
    )


def skip_totals(table: Table) -> None:
    """Skip the rows that add others up and that no ballot could be like. Ask about the rest."""
    wanted = table.reading.options.totals
    if wanted is not None or table.size < 3:
        is_labelled = max(table.layout.skipped, default=0) > table.sample[-1][0]
        table.skip(
            table.sample[-1:] if wanted and table.size > 1 and not is_labelled else [], TOTALS
        )
        return
    _ask_about_words_on_top(table)
    table.skip(list(_Sums(table).totals()), TOTALS)
    _ask_about_the_foot(table)
    _Sums(table).ask_about_odd_rows()


def _question(table: Table, rows: list[Row], sign: str) -> InputError:
    lines, reading = [line for line, _ in rows], table.reading
    kept = choice("Count it as a ballot", keep_lines=[*(reading.options.keep_lines or ()), *lines])
    return InputError(
        f"In {table.place(lines[0])}, {sign}. Say whether that is a ballot.",
        line=reading.locate(lines[0], None)[0],
        choices=[reading.skipping("It is no ballot", lines), kept],
    )


def _ask_about_words_on_top(table: Table) -> None:
    """One word that is no mark is a slip; a first row of nothing else may be more of the header."""
    _, cells = table.sample[0]
    marked = [c for c in table.open if c.holds_marks and cells[c.index] and not c.echoes]
    worded = [
        c
        for c in marked
        if c.cells[cells[c.index]] == 1
        and fold(cells[c.index]) in c.texts.keys() - c.own_words
        and not words.is_mark(cells[c.index])
    ]
    options = table.reading.options
    are_numbers = any(number_in(cells[column.index]) is not None for column in worded)
    if len(worded) == len(marked) > 1 and not (
        are_numbers or options.keep_lines or options.skip_bad
    ):
        raise _question(table, table.sample[:1], "there are words where the other rows have marks")


def _ask_about_the_foot(table: Table) -> None:
    """What follows the last totals may be more ballots, or averages and notes."""
    skipped, reading = table.layout.skipped, table.reading
    last = max((line for line, why in skipped.items() if why.endswith(TOTALS)), default=0)
    foot = [line for line, _ in table.sample if line > last]
    is_asked = skipped.get(last) == TOTALS or len(foot) < 5
    if is_asked and 0 < len(foot) < len(table.sample) and not reading.options.keep_lines:
        raise InputError(
            f"In {table.place(last)} are totals, and more follows. Say what that is.",
            line=reading.locate(last, None)[0],
            choices=[
                reading.skipping("What follows the totals is no ballot", foot),
                choice("What follows is more ballots", keep_lines=foot),
                choice("Every row is a ballot, the totals too", totals=False),
            ],
        )


class _Sums:
    def __init__(self, table: Table) -> None:
        self.table, self.rows = table, table.sample
        self.kept = table.reading.options.keep_lines or ()
        self.columns = [
            column
            for column in table.open
            if column.is_complete and column.kind not in _NOT_SUMMED and not column.shape
            if any(_figure(cell) is not None for cell in column.cells)
        ][:30]
        self.unsampled = {c: c.cells - _counted(c, self.rows) for c in self.columns}

    def totals(self) -> Iterator[Row]:
        """Subtotals, grand totals, and totals that are kept in view under the header."""
        ballots: list[Row] = []
        highest: dict[Column, Rational] = {}
        start, tries = 0, 200
        for row in self.rows[1:] if self._is_total(self.rows[0], self.rows[1:]) else self.rows:
            figures = self._figures(row)
            records = sum(figure > highest.get(column, 0) for column, figure in figures.items())
            is_suspect = tries and (records > 1 or row[0] >= self.rows[-6:][0][0])
            tries -= bool(is_suspect and records > 1)
            if is_suspect and (
                self._is_total(row, ballots) or self._is_total(row, ballots[start:])
            ):
                start = len(ballots)
                yield row
            else:
                ballots.append(row)
                highest |= {c: f for c, f in figures.items() if f > highest.get(c, 0)}
        if ballots[0] is not self.rows[0]:
            yield self.rows[0]

    def ask_about_odd_rows(self) -> None:
        """Totals that were added up wrongly, averages, costs and footnotes stand at the edges."""
        rows = self.rows
        if len(rows) > 2 and self._adds_up(rows[-1], rows[:-1]):
            highest = max(self._tops(rows[:-1]).values())
            if max(self._figures(rows[-1]).values()) > highest:
                raise _question(self.table, rows[-1:], "each number is the sum of those before")
        for at in range(max(6, len(rows) - 4), len(rows) - 1):
            if self._are_extremes(rows[at : at + 2], rows[:at]):
                sign = "two rows begin that give each column's lowest and highest score"
                raise _question(self.table, rows[at:], sign)
        for size in (3, 2, 1):
            for edge, rest in ((rows[-size:], rows[:-size]), (rows[:size], rows[size:])):
                if len(rest) > size + 1 and all(self._is_odd(row, rest) for row in edge):
                    raise _question(self.table, edge, "the cells are unlike any ballot's")

    def _are_extremes(self, pair: list[Row], rest: list[Row]) -> bool:
        one, other = map(self._figures, pair)
        scored = [column for column in one if column in other and column.top > 2]
        if len(scored) < 3 or pair[0][0] in self.kept:
            return False
        ranges = [sorted(map(worth, filter(None, self._cells(c, rest)))) or [0] for c in scored]
        ends = [[scores[at] for scores in ranges] for at in (0, -1)]
        return ends[0] != ends[1] and ends == sorted(
            [row[c] for c in scored] for row in (one, other)
        )

    def _figures(self, row: Row) -> dict[Column, Rational]:
        figures = {column: _figure(row[1][column.index]) for column in self.columns}
        return {column: figure for column, figure in figures.items() if figure is not None}

    def _cells(self, column: Column, rows: list[Row]) -> Counter[str]:
        return _counted(column, rows) + self.unsampled[column]

    def _tops(self, rows: list[Row]) -> dict[Column, Rational]:
        """Each column's highest number, or 0 if it holds only words and ticks."""
        return {c: max(_figure(cell) or 0 for cell in self._cells(c, rows)) for c in self.columns}

    def _is_total(self, row: Row, ballots: list[Row]) -> bool:
        if len(ballots) < 2 or not self._adds_up(row, ballots):
            return False
        tops, figures = self._tops(ballots), self._figures(row)
        usual = max(_middle(tops[column] for column in figures), self.table.reading.high or 0)
        beyond = [f for c, f in figures.items() if f > round_top(max(usual, tops[c]))]
        if len(beyond) == 1 < len(figures) - 1 and 2 * beyond[0] == sum(figures.values()):
            return False  # it is this row's own total
        # The sum of two small scores is too often a score itself.
        is_sure = beyond and (len(ballots) > 2 or usual < 5 or max(beyond) > 10)
        return bool(is_sure) or not any(tops[column] for column in figures)

    def _adds_up(self, row: Row, ballots: list[Row]) -> bool:
        figures = self._figures(row)
        if len(figures) > 2 and self.columns[0].is_serial:  # an id may run on into the totals
            figures.pop(self.columns[0], None)
        is_worded = any(row[1][c.index] and c not in figures for c in self.columns[1:-1])
        # A row with a tick in it is a ballot, whatever its weight adds up to.
        marks = (row[1][c.index] for c in self.table.columns[1:] if c.holds_marks and c.texts)
        is_worded |= any(words.is_vote(cell) and _figure(cell) is None for cell in marks)
        is_worded |= len(figures) == 1 < len(self.columns)
        if not any(figures.values()) or is_worded or row[0] in self.kept:
            return False
        weights = (c for c in self.columns if all(worth(r[c.index]) for _, r in ballots))
        return any(
            all(figure in self._sums(column, ballots, by) for column, figure in figures.items())
            for by in (None, *islice(weights, 3))
        )

    def _sums(self, column: Column, ballots: list[Row], by: Column | None) -> list[Rational]:
        """What totals might show: the sum, with or without the maybes, or the ticks of any kind."""
        cells: dict[str, Rational] = dict(self._cells(column, ballots))
        if by and by is not column:
            cells = dict.fromkeys(cells, 0)
            for _, row in ballots:
                cells[row[column.index]] += worth(row[by.index])
        total = sum(worth(cell) * count for cell, count in cells.items())
        maybe = sum(count for cell, count in cells.items() if words.meaning(cell) in words.MAYBE)
        unknown = sum(count for cell, count in cells.items() if not words.is_mark(cell))
        return [total, total + maybe, total + unknown]

    def _is_odd(self, row: Row, rest: list[Row]) -> bool:
        line, cells = row
        figures = self._figures(row)
        is_common = figures and all(c.cells[cells[c.index]] > 3 for c in figures)
        if line in self.kept or is_common:
            return False
        if not figures:  # a note, set apart from the table
            is_apart = any(rest[-1][0] < blank < line for blank in self.table.blank_lines)
            is_unlike = sum(map(bool, cells)) == 1 or any(map(words.is_vote, rest[-1][1][1:]))
            return is_apart and is_unlike and not any(map(words.is_vote, cells))
        tops = self._tops(rest)
        usual = max(_middle(tops.values()), self.table.reading.high or 0)
        ceilings = {
            c: 1 if max(usual, tops[c]) <= 1 else round_top(max(usual, tops[c], 10)) for c in tops
        }
        odd = [
            column
            for column, figure in figures.items()
            if figure > ceilings[column] or self._is_average(cells[column.index], column, rest)
        ]
        return len(odd) > 1 and 2 * len(odd) >= len(figures)

    def _is_average(self, cell: str, column: Column, rest: list[Row]) -> bool:
        cells, figure = self._cells(column, rest), worth(cell)
        if figure.denominator == 1 or any(worth(other).denominator > 1 for other in cells):
            return False
        total = sum(worth(other) * count for other, count in cells.items())
        sizes = (cells.total(), cells.total() - cells[""])
        return any(_is_mean(figure, total, size) for size in sizes)


def _counted(column: Column, rows: list[Row]) -> Counter[str]:
    return Counter(map(itemgetter(column.index), map(itemgetter(1), rows)))


@lru_cache(maxsize=4096)
def _figure(cell: str) -> Rational | None:
    value = words.meaning(cell)
    if isinstance(value, str):
        return int(tally[1]) if (tally := _TALLY.fullmatch(value)) else None
    return value


def _is_mean(figure: Rational, total: Rational, size: int) -> bool:
    """To one decimal."""
    return -size <= 19 * (figure * size - total) <= size


def _middle(numbers: Iterable[Rational]) -> Rational:
    ordered = sorted(numbers)
    return ordered[len(ordered) // 2]
