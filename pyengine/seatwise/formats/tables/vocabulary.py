"""The score of each word in the columns of votes, and whether their numbers are ranks."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import permutations

from seatwise.errors import Choice, InputError
from seatwise.formats.problems import choice, listed, quoted
from seatwise.formats.reading import ranked
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column, numbers_of
from seatwise.formats.tables.table import Table
from seatwise.formats.text import words
from seatwise.model.names import fold, tidy
from seatwise.numbers.rationals import Rational, decimal_text, fraction_text, simplest

_ORDINALS = ("first", "second", "third", "fourth", "fifth")
_SPELT_OUT = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_RANK_QUESTION = re.compile(r"\brank(ing)?\b", re.IGNORECASE)


def score_words(table: Table, columns: list[Column]) -> None:
    layout, reading = table.layout, table.reading
    chosen = words.chosen_scores(reading)
    ticks = _ticks(columns, table)
    written = {fold(cell) for column in columns for cell in column.cells}
    signs = words.signs(written, has_noughts="0" in written)
    spellings: dict[str, str] = {}
    numbered: dict[str, Rational] = {}
    for cell in (cell for column in columns for cell in column.cells):
        value, folded = words.meaning(cell), fold(cell)
        if (
            folded in chosen
            or folded in signs
            or (isinstance(value, str) and value not in words.BLANKS)
        ):
            spellings.setdefault(folded, tidy(cell))
        elif not isinstance(value, str) and folded not in ticks:
            numbered[folded] = value
    if not reading.options.top_k and words.run_backwards(numbered):
        raise _backwards(numbered)
    is_scored = any(number > 1 for number in numbered.values())
    evident = words.word_scores(spellings.keys() - ticks, beside_scores=is_scored) | signs
    is_guess = any(
        score not in (0, 1) or (score == 0 and word in words.CROSSES)
        for word, score in evident.items()
        if word not in chosen
    )
    evident |= dict.fromkeys(ticks, 1)
    if reading.high is not None and all(score <= 1 for score in evident.values()):
        low = reading.low or 0
        evident = {w: simplest(low + share * (reading.high - low)) for w, share in evident.items()}
    layout.words = evident | chosen
    shown = {
        text: layout.words[w] for w, text in spellings.items() if w in layout.words.keys() - ticks
    }
    words.record_words(reading, shown, is_guess=is_guess)
    if spellings and all(map(headings.is_rank, spellings)) and not chosen:
        layout.places = ranked.top_k(reading, "The cells hold places such as “1st”.")
        return
    reading.unknown_words = [text for word, text in spellings.items() if word not in layout.words]
    if table.having("candidate") and not ticks:
        rows = [list(map(rank_in, cells)) for cells in table.cells(columns)]
        is_hinted = all(_RANK_QUESTION.search(column.header) for column in columns)
        layout.places = ranked.places_in_numbers(reading, rows, is_hinted)


def _ticks(columns: list[Column], table: Table) -> set[str]:
    """The cells that tick a column by repeating its header, or its number among the options."""
    filled = [(at, column) for at, column in enumerate(columns, 1) if column.filled]
    if all(column.echoes for _, column in filled):
        echoes = {
            text
            for _, column in filled
            for text in column.texts
            if text.rstrip(".") == fold(column.option).rstrip(".")
        }
        return set() if all(map(words.is_mark, echoes)) else echoes
    are_places = all(column.cells.keys() - {""} == {str(at)} for at, column in filled)
    rows = table.cells(columns)
    has_gaps = any(
        not earlier and any(row[at:]) for row in rows for at, earlier in enumerate(row[:20])
    )
    return (
        {str(at) for at, _ in filled}
        if are_places and has_gaps and table.size > (3 if len(filled) > 2 else 9)
        else set()
    )


def _backwards(numbered: dict[str, Rational]) -> InputError:
    worst = max(numbered.values())
    turned = {cell: fraction_text(worst - number) for cell, number in numbered.items()}
    as_given = {cell: fraction_text(number) for cell, number in numbered.items()}
    return InputError(
        f"In cells such as {quoted(max(numbered, key=len))}, a lower number is better, but a "
        "higher score counts for more. Give each its score.",
        choices=[choice("Lower is better", words=turned), choice("Higher is", words=as_given)],
    )


@lru_cache(maxsize=4096)
def rank_in(cell: str) -> Rational | None:
    value = words.meaning(cell)
    if not isinstance(value, str):
        return value
    if not headings.is_rank(value):
        return None
    digits = "".join(filter(str.isdecimal, value[:100]))
    return int(digits) if digits else next(n for n, w in enumerate(_ORDINALS, 1) if w in value)


def cures_for(word: str, table: Table, columns: list[Column]) -> list[Choice]:
    """Ways to score a word that is unknown. None of them makes every unknown word a 0."""
    reading = table.reading
    given = {word: fraction_text(score) for word, score in (reading.options.words or {}).items()}
    levels = {*reading.words.values(), *(n for column in columns for n in column.numbers)}
    unknown = reading.unknown_words[:30] if word in reading.unknown_words[:30] else [word]
    # A cross is a vote on its own, but beside another mark it may be the no.
    crosses = [w for w, n in reading.words.items() if n and fold(w) in words.CROSSES]
    against = [{word: 1, **dict.fromkeys(crosses, 0)}] if crosses and len(unknown) == 1 else []
    cures = [
        choice(
            listed((f"{quoted(word)} is {decimal_text(n)}" for word, n in scores.items()), 4),
            words=given | {word: fraction_text(score) for word, score in scores.items()},
        )
        for scores in (*_scorings(word, unknown, levels), *against)
    ]
    rows = [list(filter(None, cells)) for cells in table.cells(columns)]
    if not levels and len(unknown) > 1 and all(len(set(row)) == len(row) for row in rows):
        names = choice("The cells name the candidates", columns=numbers_of(columns), answers=[])
        cures.insert(0 if len(rows) > 4 else len(cures), names)
    return cures


def _scorings(
    word: str, unknown: list[str], levels: set[Rational]
) -> Iterator[Mapping[str, Rational]]:
    numbers = {other: n for other in unknown if (n := number_in(other)) is not None}
    if word in numbers:
        yield numbers
    elif len(levels) > 1 or (levels and len(unknown) == 1):
        between = [Fraction(1, 2)] * (max(levels) == 1)
        for level in sorted({*levels, *between, 0}, reverse=True)[:11]:
            yield {word: level}
    elif len(unknown) > 2 and all(re.fullmatch("[A-F]", grade) for grade in unknown):
        yield {grade: ord("F") - ord(grade) for grade in sorted(unknown)}
    elif len(unknown) <= 3 and not levels:
        for order in permutations(unknown):
            yield {other: max(1, len(order) - 1) - at for at, other in enumerate(order)}
    else:
        for best in unknown[:12]:
            yield {best: 1, **{other: 0 for other in unknown if other != best}}
        yield from [dict.fromkeys(unknown, 0)] if any(levels) else []


def number_in(word: str) -> Rational | None:
    if fold(word) in _SPELT_OUT:
        return _SPELT_OUT.index(fold(word))
    value = words.meaning(word.split()[0]) if word.split() else ""
    return None if isinstance(value, str) else value
