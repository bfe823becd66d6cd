"""What a column of a table holds, judged by its distinct cells."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from seatwise.errors import InputError
from seatwise.formats.guessing import shapes
from seatwise.formats.problems import column_letters, listed, quoted
from seatwise.formats.tables import headings
from seatwise.formats.text import words
from seatwise.model.names import fold
from seatwise.numbers.rationals import Rational


@dataclass(eq=False)
class Column:
    index: int
    header: str
    own_words: frozenset[str]  # those that the options give a score
    cells: Counter[str] = field(default_factory=Counter)
    is_complete: bool = True  # False if it has too many distinct cells to list

    @property
    def number(self) -> int:
        return self.index + 1

    @property
    def label(self) -> str:
        return quoted(self.header) if self.header else f"column {column_letters(self.index)}"

    @property
    def kind(self) -> str | None:
        return headings.kind_of(self.header)

    @property
    def option(self) -> str:
        """The header without the question that it belongs to."""
        return (headings.question_and_option(self.header) or ("", self.header))[1]

    @cached_property
    def numbers(self) -> Counter[Rational]:
        return Counter({k: n for k, n in self._meanings.items() if not isinstance(k, str)})

    @cached_property
    def texts(self) -> Counter[str]:
        """The folded cells that are neither numbers nor blank."""
        texts = {k: n for k, n in self._meanings.items() if isinstance(k, str)}
        blanks = words.BLANKS - self.own_words
        return Counter({text: n for text, n in texts.items() if text not in blanks})

    @cached_property
    def filled(self) -> int:
        return self.numbers.total() + self.texts.total()

    @cached_property
    def top(self) -> Rational:
        """The highest number, where a tick is 1."""
        return max([1, *self.numbers])

    @cached_property
    def echoes(self) -> bool:
        """Whether a vote is shown by repeating the header."""
        own = fold(self.option).rstrip(".")
        return 2 * (self.texts[own] + self.texts[f"{own}."]) >= self.filled > 0

    @cached_property
    def holds_marks(self) -> bool:
        """Whether at least half of what it holds can be scored. An empty column counts."""
        unknown = (t for t in self.texts if t not in self.own_words and not words.is_mark(t))
        return self.echoes or 2 * sum(self.texts[text] for text in unknown) <= self.filled

    @property
    def is_varied(self) -> bool:
        """Whether most rows differ in it, as they do in who voted."""
        return 2 * (len(self.texts) + len(self.numbers)) > self.filled

    @property
    def is_serial(self) -> bool:
        """Whether it holds a different whole number in every row, as ids do."""
        is_whole = all(isinstance(number, int) and number >= 0 for number in self.numbers)
        return len(self.numbers) == self.cells.total() and is_whole

    @cached_property
    def shape(self) -> str | None:
        """The kind of header that cells like these would have, if they are plainly no votes."""
        if self.numbers.total() == self.filled > 0 and min(self.numbers) >= 10**7:
            lengths = {len(str(number)) for number in self.numbers}
            is_time = lengths <= {10, 13} and all(str(n)[0] in "12" for n in self.numbers)
            is_code = len(lengths) == 1 and any(number % 100 for number in self.numbers)
            return "time" if is_time else "id" if is_code else None
        if self.is_varied and not self.header.endswith("?") and self.holds(shapes.is_stamp):
            return "time"
        return "voter" if self.is_varied and self.holds(shapes.is_address) else None

    def holds(self, is_so: Callable[[str], bool]) -> bool:
        """Whether this is true of most of its first texts."""
        texts = list(islice(self.texts, 20))
        return 3 * sum(map(is_so, texts)) > 2 * len(texts) and not self.holds_marks

    @cached_property
    def _meanings(self) -> Counter[Rational | str]:
        meanings: Counter[Rational | str] = Counter()
        for cell, count in self.cells.items():
            meanings[words.meaning(cell)] += count
        return meanings


def usual_top(columns: Sequence[Column]) -> Rational:
    """The top score of the middle column, which a few columns of ids or totals do not sway."""
    return sorted(column.top for column in columns)[(len(columns) - 1) // 2]


def numbers_of(columns: Sequence[Column]) -> list[int]:
    return sorted({column.number for column in columns})


def find_column(columns: Sequence[Column], wanted: int | str) -> list[Column]:
    """Look a column up by its header, its number from 1, or its letter. Headers may repeat."""
    text = str(wanted).strip()
    tests = (
        lambda column: isinstance(wanted, str) and column.header == text,
        lambda column: isinstance(wanted, str) and fold(column.header) == fold(text),
        lambda column: str(column.number) == text,
        lambda column: isinstance(wanted, str) and column.option == text,
        lambda column: column_letters(column.index) == text,
    )
    if type(wanted) is int and 0 < wanted <= len(columns):
        return [columns[wanted - 1]]
    for test in tests:
        if found := [column for column in columns if test(column)]:
            return found
    raise InputError(
        f"There is no column {quoted(wanted)}. "
        f"Choose among {listed((column.label for column in columns), 20)}."
    )
