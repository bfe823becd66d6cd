"""A sheet under a layout: the rows that count, and what each column holds."""

import re
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from itertools import compress, islice, zip_longest

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.problems import choice, column_letters, listed, quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column
from seatwise.formats.tables.layout import Layout, Role
from seatwise.formats.tables.sheet import SAMPLE_CELLS, Row, Sheet
from seatwise.formats.text import words
from seatwise.formats.text.delimited import Batch
from seatwise.model.names import tidy

TOTALS = "totals"

_MOST_DISTINCT = 1_000
_TAIL = 12
_RULE = re.compile(r" *+(?:[-+=:]{3,}+|:-|-:) *+")  # as under the header of a Markdown table


class Table:
    def __init__(self, sheet: Sheet, layout: Layout, reading: Reading, *, of_ballots: bool) -> None:
        """Count the cells of every column, and keep the first rows and the last as a sample."""
        self.sheet, self.layout, self.reading = sheet, layout, reading
        self.width = len(layout.headings)
        self.blank_lines: set[int] = set()
        self.file_lines: list[int] = []  # of each column, if the table was turned
        self.of_ballots = of_ballots
        self._kept = set(reading.options.keep_lines or ())
        self._finds_totals = of_ballots and reading.options.totals is not False
        if layout.transposed or not reading.options.transpose:
            layout.skipped |= dict.fromkeys(reading.options.skip_lines or (), "as asked")
        layout.skipped = {n: why for n, why in layout.skipped.items() if n not in self._kept}
        own = frozenset(words.chosen_scores(reading))
        self.columns = [Column(index, header, own) for index, header in enumerate(layout.headings)]
        # Where cells repeat their header, a row like the header is a vote for everyone.
        first = islice((row for line, row in sheet.rows() if line > layout.after), 50)
        self._may_echo = any(
            any(row)
            and all(cell in ("", own) for cell, own in zip(row, layout.headings, strict=False))
            for row in first
            if row != layout.headings
        )
        self.sample: list[Row] = []
        self.size = 0
        reading.table = self
        self._sifted: list[bytes] = []  # for each batch, which of its rows count
        self._profile()

    def batches(self) -> Iterator[Batch]:
        """The first pass judges each row, and later ones follow what it found."""
        for at, (lines, rows) in enumerate(self.sheet.batches()):
            if at == len(self._sifted):
                self._sifted.append(bytes(map(self._counts, lines, rows)))
            kept: Sequence[int] = self._sifted[at]
            if not self.layout.skipped.keys().isdisjoint(lines):
                kept = [
                    k and n not in self.layout.skipped for k, n in zip(kept, lines, strict=True)
                ]
            if any(kept):
                yield list(compress(lines, kept)), list(compress(rows, kept))

    def rows(self) -> Iterator[Row]:
        """Each row that counts, filled out to the header's width."""
        for lines, rows in self.batches():
            for line, row in zip(lines, rows, strict=True):
                yield line, row + [""] * (self.width - len(row))

    def having(self, *roles: Role) -> list[Column]:
        return [self.columns[index] for index in self.layout.having(*roles)]

    @property
    def open(self) -> list[Column]:
        """The columns that have no role yet."""
        return [column for column in self.columns if column.index not in self.layout.uses]

    def cells(self, columns: list[Column], most: int | None = None) -> list[list[str]]:
        """The sampled rows, in these columns."""
        indices = [column.index for column in columns]
        return [[row[index] for index in indices] for _, row in self.sample[:most]]

    def place(self, line: int) -> str:
        return f"column {column_letters(line - 1)}" if self.layout.transposed else f"line {line}"

    def skip(self, rows: list[Row], reason: str) -> None:
        """Leave out sampled rows, as if the columns had never held their cells."""
        self.layout.skipped |= dict.fromkeys((line for line, _ in rows), reason)
        self.sample = [row for row in self.sample if row[0] not in self.layout.skipped]
        self.size -= len(rows)
        for at, old in enumerate(self.columns if rows else ()):
            cells = old.cells - Counter(row[at] for _, row in rows)
            self.columns[at] = Column(at, old.header, old.own_words, cells, old.is_complete)

    def report(self) -> None:
        if skipped := sorted(self.layout.skipped.items()):
            places = listed((f"{self.place(line)} ({why})" for line, why in skipped), 20)
            is_guess = any(why.endswith(TOTALS) for _, why in skipped)
            others = (
                [choice("Count every row as a ballot", totals=False)] * is_guess * self.of_ballots
            )
            self.reading.warn(f"Not counted: {places}.", *others)
        empty = sorted(line for line in self.blank_lines if line < self.sample[-1][0])
        if empty and self.of_ballots:
            self.reading.note(f"Empty rows are not ballots: {listed(map(str, empty))}.")

    def turned(self, labels: Column | None, *, keeps_header: bool = False) -> "Table":
        """The table with a column for each of this one's rows, headed by its label."""
        rows = [(self.layout.after, self.layout.headings)] * keeps_header
        for row in self.rows():
            rows.append(row)
            limits.check_candidates(len(rows) - 10)  # a few rows may be ids or weights
            limits.check_transposed(len(rows) * len(row[1]))
        self.report()
        columns = [list(cells) for cells in zip_longest(*(row for _, row in rows), fillvalue="")]
        names = list(map(tidy, columns[labels.index])) if labels else [""] * len(rows)
        after = labels.number if labels else 0
        layout = Layout(names, [after] * bool(labels), after, transposed=True)
        for column in self.columns[after:] if self.of_ballots else ():
            describes = len(column.texts) == self.size > 2 and not any(
                map(words.is_mark, column.texts)
            )
            if column.kind in ("total", "id", "remark") or (
                describes and self.columns[-1].holds_marks
            ):
                layout.skipped[column.number] = f"headed {column.label}"
        sheet = Sheet.of(list(enumerate(columns, 1)), self.sheet.delimiter)
        table = Table(sheet, layout, self.reading, of_ballots=self.of_ballots)
        lines = table.file_lines = [line for line, _ in rows]
        self.reading.locate = lambda voter, at: (lines[min(at or 0, len(lines) - 1)], voter - 1)
        return table

    def _counts(self, line: int, row: list[str]) -> bool:
        if line <= self.layout.after or line in self.layout.skipped:
            return False
        label = next(filter(str.strip, row), None)
        if label is None:
            if len(self.blank_lines) < limits.MAX_SET_ASIDE:
                self.blank_lines.add(line)
            return False
        if line in self._kept or (label[-1].isdigit() and label[0] != "#"):
            return True
        if label[-1] in "-+=: " and all(map(_RULE.fullmatch, filter(None, row))):
            return False
        if reason := self._reason_to_skip(row, label):
            self.layout.skipped[line] = reason
        return not reason

    def _reason_to_skip(self, row: list[str], label: str) -> str | None:
        if label.startswith("# ") and "".join(row) == label:
            return "a comment"
        if row == self.layout.headings and not self._may_echo:
            return "the header again"
        if self._finds_totals and headings.is_summary(label) and _holds_figures(row, label):
            return f"{quoted(label)}, {TOTALS}"
        return None

    def _profile(self) -> None:
        most_rows = min(2_000, max(20, SAMPLE_CELLS // self.width))
        most_cells = min(_MOST_DISTINCT, max(120, SAMPLE_CELLS // self.width))
        tail: deque[Row] = deque(maxlen=_TAIL)
        missing = 0
        for lines, rows in self.batches():
            missing += len(rows) * self.width - sum(map(len, rows))
            limits.check_cells(missing, limits.MAX_MISSING_CELLS, "Fill out the short rows.")
            numbered = zip(lines, rows, strict=True)
            self.sample += islice(numbered, most_rows - len(self.sample))
            tail.extend(numbered)
            self.size += len(rows)
            self._count(rows, most_cells)
        if not self.size:
            raise InputError("The table has no ballots below its header. Add a row for each voter.")
        self.sample = [
            (line, [*map(str.strip, row), *[""] * (self.width - len(row))])
            for line, row in (*self.sample, *tail)
        ]

    def _count(self, rows: list[list[str]], most: int) -> None:
        by_column = islice(zip_longest(*rows, fillvalue=""), self.width)
        for column, cells in zip_longest(self.columns, by_column):
            if column.is_complete:
                for cell, count in (Counter(cells) if cells else {"": len(rows)}).items():
                    column.cells[cell.strip()] += count
                if len(column.cells) > most:
                    column.cells = Counter(dict(islice(column.cells.items(), most)))
                    column.is_complete = False


def _holds_figures(row: list[str], label: str) -> bool:
    others = [cell for cell in row if cell.strip() and cell is not label]
    if not others:  # formulas that were never calculated
        return len(row) > 1 and label is row[0] and headings.kind_of(label) == "total"
    figures = [re.fullmatch(r"\W*+\d[\d\W]*+", cell) for cell in others]
    return all(figures) or (any(figures) and not words.is_mark(label))
