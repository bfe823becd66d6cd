"""Cells that hold the names of the approved candidates, as a form's checkbox question does."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from seatwise.errors import InputError
from seatwise.formats.problems import BadBallot, choice, listed, quoted
from seatwise.formats.readers.typed.syntax import without_brackets
from seatwise.formats.reading import ranked
from seatwise.formats.reading.state import Marks
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column
from seatwise.formats.tables.table import Table
from seatwise.model.names import fold, tidy
from seatwise.numbers.rationals import Rational

_SEPARATORS = (";", "\n", "\x1e", "|", "、", "，", ", ")
_STRING = re.compile(r"""'([^']++)'|"([^"]++)\"""")
_PRINTED_LIST = re.compile(r"""[\[{]((?:\s*+(?:'[^']++'|"[^"]++"),?)*+)[\]}]""")  # by a program
_SCORED = re.compile(r"(.*[^\d\s]) ?[=:] ?(\d{1,9})|(.+?) ?= ?(\d{1,9})")


def _separator(cells: Sequence[str]) -> str:
    for separator in _SEPARATORS:
        if any(separator in cell.strip() for cell in cells) and not _is_prose(separator, cells):
            return separator
    if any(cell.endswith(";") for cell in cells):
        return ";"
    has_commas = any("," in cell for cell in cells)
    signs = dict.fromkeys(re.findall(r"[^\w\s.'’()-]", ">/+&" + "".join(cells[:50])[:2000]))
    unusual = () if has_commas else (*signs, " ")
    return next((sign for sign in unusual if _joins_answers(sign, cells)), ",")


def _joins_answers(separator: str, cells: Sequence[str]) -> bool:
    """An unusual separator shows by joining answers that are also given alone."""
    alone = set(map(tidy, cells))
    joined = [pieces for cell in alone if len(pieces := _pieces(cell, separator)) > 1]
    uses = Counter(piece for pieces in joined for piece in pieces)
    known = [[piece in alone or uses[piece] > 1 for piece in pieces] for pieces in joined]
    is_whole = any(alone.issuperset(pieces) for pieces in joined)
    return (is_whole and all(map(any, known))) or (
        len(known) > 2 and all(map(all, known)) and not alone.isdisjoint(uses)
    )


def _is_prose(separator: str, cells: Sequence[str]) -> bool:
    """One voter's own words under "Other" must not change how everyone's answers are split."""
    holders = [cell for cell in cells if separator in cell.strip()]
    if 2 * len(holders) >= sum(", " in cell for cell in cells):
        return False
    if any(re.search(r";(?! )", cell) for cell in holders):  # as exports join answers
        return False
    by_comma, by_it = ({p for cell in cells for p in _pieces(cell, s)} for s in (", ", separator))
    return len(by_comma) < len(by_it)


def _pieces(cell: str, separator: str) -> list[str]:
    if printed := _PRINTED_LIST.fullmatch(cell):
        return [tidy(single or double) for single, double in _STRING.findall(printed[1])]
    return [piece for part in without_brackets(cell).split(separator) if (piece := tidy(part))]


def holds_lists(column: Column) -> bool:
    """Whether the cells join answers that recur, as remarks with commas in them do not."""
    separator = _separator(list(column.cells))
    lists = [_pieces(re.sub(r"[=:] ?\d++", "", c.casefold()), separator) for c in column.cells]
    uses = Counter(piece for pieces in lists for piece in pieces)
    joined = [piece for pieces in lists if len(pieces) > 1 for piece in pieces]
    return bool(joined) and 3 * sum(uses[piece] > 1 for piece in joined) >= len(joined)


def holds_numbered_lists(column: Column) -> bool:
    """Answers such as `2` or `1 - Park` pass for scores, until two of them share a cell."""
    return any(re.search(r"(;|, ) ?\d", cell) for cell in column.cells) and holds_lists(column)


class Answers:
    def __init__(self, table: Table, columns: list[Column]) -> None:
        self.reading = reading = table.reading
        self.blanks = ("-", "n/a", *table.layout.blanks)
        cells = [cell for column in columns for cell in column.cells]
        self.separator = _separator(cells) if len(columns) == 1 else "\0"
        self.answers = sorted(
            (_pieces(fold(answer), self.separator) for answer in reading.options.answers or ()),
            key=len,
            reverse=True,
        )
        if self.separator == ", " and (odd := [c for c in cells if re.search("[;|\n].", c)]):
            reading.warn(f"Only commas were taken to separate answers, even in {quoted(odd[0])}.")
        if self.separator not in (*_SEPARATORS, ",", ">", "\0"):
            reading.warn(f"“{self.separator}” was taken to separate the answers in a cell.")
        self.continuations: set[str] = set()
        if (
            "," in self.separator
            and reading.options.answers is None
            and not any(map(_SCORED.fullmatch, cells))
        ):
            self._find_continuations([_pieces(cell, self.separator) for cell in cells], columns[0])
        rows = list(map(self._names, table.cells(columns)))
        self.places = self._places(columns, [row for row in rows if row])
        self.are_scored = any(rows) and all(_SCORED.fullmatch(name) for row in rows for name in row)

    def marks(self, cells: Sequence[str]) -> Marks:
        roster, known = self.reading.roster, len(self.reading.roster)
        try:
            if self.are_scored:
                return self._scores(cells)
            choices = [roster.index(name) for name in self._names(cells)]
            if self.places:
                return ranked.approved([[index] for index in choices], self.places), None
        except BadBallot:
            roster.truncate(known)
            raise
        return list(dict.fromkeys(choices)), None

    def _scores(self, cells: Sequence[str]) -> Marks:
        """Answers such as `Tea=5`."""
        scores: dict[int, Rational] = {}
        for answer in self._names(cells):
            match = _SCORED.fullmatch(answer)
            index = match and self.reading.roster.index(match[1] or match[3])
            if match is None or index is None or index in scores:
                raise BadBallot(f"{quoted(answer)} must give one name its one score. Correct it.")
            scores[index] = self.reading.on_scale(int(match[2] or match[4]))
        return list(scores), list(scores.values())

    def _names(self, cells: Sequence[str]) -> list[str]:
        names = [name for cell in cells for name in self._rejoined(_pieces(cell, self.separator))]
        return [name for name in names if name.lower() not in self.blanks]

    def _rejoined(self, pieces: list[str]) -> list[str]:
        """Put back together the answers that have the separator inside them."""
        names: list[str] = []
        joint = f"{self.separator.strip()} "
        folded = [fold(piece) for piece in pieces] if self.answers else []
        at = 0
        while at < len(pieces):
            known = (len(a) for a in self.answers if a and folded[at : at + len(a)] == a)
            length = next(known, 1)
            piece = joint.join(pieces[at : at + length])
            if (
                names
                and length == 1
                and (piece in self.continuations or _is_open(names[-1], pieces))
            ):
                names[-1] += joint + piece
            else:
                names.append(piece)
            at += length
        return names

    def _find_continuations(self, lists: list[list[str]], column: Column) -> None:
        """A piece that never begins a cell may be the rest of the answer before it."""
        firsts = {pieces[0] for pieces in lists if pieces}
        uses = Counter(piece for pieces in lists for piece in pieces)
        pairs = Counter(pair for pieces in lists for pair in pairwise(pieces))
        doubled = {p for pieces in lists for p, n in Counter(pieces).items() if n > 1}
        capitalised = all(not first[0].islower() for first in firsts)
        inseparable: dict[str, str] = {}  # each by its last piece
        for (before, piece), count in pairs.items():
            if piece in firsts or _is_open(before, [piece]):
                continue
            if (capitalised and piece.split()[0].islower()) or piece in doubled:
                self.continuations.add(piece)
            elif count == uses[before] == uses[piece]:
                inseparable[piece] = f"{inseparable.pop(before, before)}{self.separator}{piece}"
        if self.continuations:
            self.reading.warn(
                f"{listed(map(quoted, sorted(self.continuations)), 4)} continued the answer before "
                "the comma.",
                choice("Every comma separates answers", answers=[]),
            )
        if inseparable:
            self._doubt_commas(inseparable, column, are_all=2 * len(inseparable) >= len(uses) > 2)

    def _doubt_commas(self, inseparable: dict[str, str], column: Column, *, are_all: bool) -> None:
        as_one = choice(
            "Answers that always come together are one", answers=[*inseparable.values()]
        )
        for piece, answer in inseparable.items():
            voters = sum(count for cell, count in column.cells.items() if answer in cell)
            is_lower = piece.split()[0].islower() and answer[0].isupper()
            is_prose = is_lower or answer.count(" ") > 3 * (answer.count(",") + 1)
            if voters > 1 and (are_all or is_prose):
                raise InputError(
                    f"{quoted(answer)} could be one answer or several: its parts never come apart.",
                    choices=[as_one, choice("Every comma separates answers", answers=[])],
                )
        first = quoted(next(iter(inseparable.values())))
        self.reading.warn(
            f"{first} was read as two answers, though they always come together.", as_one
        )

    def _places(self, columns: list[Column], rows: list[list[str]]) -> int | None:
        options = self.reading.options
        is_reordered = len(set(map(frozenset, rows))) == 1 < len(set(map(tuple, rows)))
        is_ranked = (
            is_reordered
            or self.separator == ">"
            or any(headings.mentions_rank(column.option) for column in columns)
        )
        if options.top_k or options.ranked or (is_ranked and options.ranked is None):
            return ranked.top_k(
                self.reading,
                "The answers put the candidates in order.",
                choice("Every candidate named is approved", ranked=False),
            )
        return None


def _is_open(name: str, pieces: list[str]) -> bool:
    return name.count("(") > name.count(")") and len(name) < 500 and ")" in "".join(pieces[:100])
