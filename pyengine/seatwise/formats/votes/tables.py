"""The layout of a table of results: which column names the parties, and which hold their votes."""

import re
from itertools import accumulate, groupby

from seatwise.errors import Choice, InputError
from seatwise.formats.problems import choice, listed, quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column, find_column
from seatwise.formats.tables.layout import Use
from seatwise.formats.tables.sheet import Sheet
from seatwise.formats.tables.table import TOTALS, Table
from seatwise.formats.text.numerals import is_numeral
from seatwise.formats.votes import districts, figures, labels
from seatwise.formats.votes.districts import ALL, is_all
from seatwise.formats.votes.figures import size_of
from seatwise.formats.votes.lists import amount
from seatwise.formats.votes.pastes import YEAR, evened_table
from seatwise.model.names import fold


def results_table(sheet: Sheet, reading: Reading) -> Table:
    results = _Results(evened_table(sheet, reading))
    if results.has_parties_across():
        results = _Results(results.turned())
    results.assign()
    return results.table


class _Results:
    def __init__(self, table: Table) -> None:
        self.table, self.reading, self.options = table, table.reading, table.reading.options
        self.texts = [c for c in table.columns if c.filled and not figures.holds_figures(c)]
        self.names = self._name_column()
        others = [column for column in table.columns if column is not self.names]
        self.figures = list(filter(figures.holds_figures, others))
        is_turned = table.layout.transposed
        counts = list(filter(figures.is_count, self.figures))
        self.counts = [c for c in counts if is_turned or not figures.is_code(c)] or counts
        self.dividing = districts.dividing_column(table, self.names)
        self.has_party_rows = is_turned or headings.names_only_parties(self.names.header)
        largest = max(map(size_of, self.counts), default=0)
        large = [c for c in self.counts if 50 * size_of(c) >= largest or is_turned]
        # A district's total or electorate recurs beside each of its parties.
        variety = max((len(column.cells) for column in large), default=0)
        own = [c for c in others if 2 * len(c.cells) > variety or not labels.is_summary(c.header)]
        worded = [c for c in own if headings.counts_votes(c.header) and not is_turned]
        self.worded = [c for c in worded if re.search("(?i)total|gesamt", c.header)] or worded
        self.likely = self.worded or large or self.figures

    def _name_column(self) -> Column:
        columns = self.table.columns
        if self.table.layout.transposed:
            return columns[0]
        if self.options.name_column is not None:
            return find_column(columns, self.options.name_column)[0]
        wanted = fold(self.options.district or "")
        worded = [c for c in columns if c.filled and headings.names_parties(c.header)]
        parties = [column for column in worded if headings.names_only_parties(column.header)]

        def likelihood(column: Column) -> tuple[object, ...]:
            """The rows of one district stand together, so it is the parties that alternate."""
            is_district = wanted in column.texts and len(column.cells) < column.filled
            changes = 0 if worded else len([*groupby(self.table.cells([column]))])
            is_named = re.search("(?i)name|navn", column.header) is not None
            return not is_district, changes, len(column.cells), wanted in column.texts, is_named

        return max(parties or worded or self.texts or columns[:1], key=likelihood)

    def has_parties_across(self) -> bool:
        options, table = self.options, self.table
        if options.transpose is not None or options.votes_column or not table.layout.header_lines:
            return bool(options.transpose)
        if table.size == 1 and not self.texts:
            return not self.has_party_rows and not self.worded
        if self.dividing or self.has_party_rows or len(self.counts) < 2 or self._wanted_column():
            return False
        wanted = fold(options.district or "")
        if wanted and any(wanted in map(fold, c.cells) for c in (self.names, *self.texts)):
            return True
        # One column of votes may be each district's total, if others make it up.
        whole = size_of(self.likely[0])
        parts = [size_of(c) for c in self.counts[::-1] if c not in self.worded]
        sums = [*accumulate(size for size in parts if whole / 200 < size < whole)][1:]
        if not (self.likely[1:] or is_all(options) or any(n <= whole <= 2 * n for n in sums)):
            return False
        if self.names.kind in ("trait", "place") and (is_all(options) or table.size == 1):
            return True
        rows = [name for name in self.names.cells if name and not labels.is_total(name)]
        across = [choice("The columns are parties; add up the rows", transpose=True, district=ALL)]
        across += (
            choice(f"The columns are parties; only {quoted(row)}", transpose=True, district=row)
            for row in rows[:100]
            if not is_all(options)
        )
        if all(YEAR.fullmatch(column.header) for column in self.likely):
            return False
        down = self._down()[-1 if is_all(options) else 0 :]
        raise InputError(
            "The parties could be this table's rows or its columns, with districts the other way. "
            "Say which, and choose a district or all of them.",
            choices=across + down if self._do_columns_differ_more() else down + across,
        )

    def _do_columns_differ_more(self) -> bool:
        """Parties differ in size more than districts do."""
        across = sorted(map(size_of, self.counts))
        down = sorted(sum(map(amount, cells)) for cells in self.table.cells(self.counts))
        return across[-1] * down[0] >= down[-1] * across[0]

    def _down(self) -> list[Choice]:
        """The ways to read a table whose rows are parties."""
        is_summed = not any(YEAR.search(c.header) for c in self.likely)
        summed = choice("The rows are parties; add up the columns", transpose=False, district=ALL)
        each = [
            choice(f"The votes are under {c.label}", votes_column=c.number) for c in self.likely
        ]
        return each + [summed] * (is_summed and len(each) > 1)

    def turned(self) -> Table:
        """Columns of codes, shares and seats are no parties. Seats come first, and are few."""
        is_numbered = self.table.size > 2 and figures.is_code(self.names)
        is_labelled = self.texts or self.names.kind or is_numbered
        table = self.table.turned(self.names if is_labelled else None, keeps_header=True)
        if self.options.columns is not None:
            columns = self.table.columns
            parties = [c for name in self.options.columns for c in find_column(columns, name)]
        else:
            parties = list(self.counts or self.figures) if is_labelled else self.table.columns[:]
            figures.ask_which_series(parties)
            total = sum(map(size_of, parties))
            while parties[2:] and parties[0].top < 100 and 1_000 * size_of(parties[0]) < total:
                parties.pop(0)
        kept = {column.number for column in parties} | {*(self.options.keep_lines or ())}
        for row in [row for row in table.sample if row[0] not in kept and any(row[1][1:])]:
            table.skip([row], f"{quoted(row[1][0])}, which holds no party's votes")
        return table

    def assign(self) -> None:
        table, uses = self.table, self.table.layout.uses
        uses[self.names.index] = Use("names")
        votes = self._votes_columns()
        if self.names in votes or self.dividing in votes or not votes:
            raise InputError("The names and the votes need a column each. Choose others.")
        uses |= {column.index: Use("votes") for column in votes}
        if self.dividing:
            districts.choose_district(table, self.dividing, votes)
        else:
            self._look_at_names()
        table.layout.ignore([column.index for column in table.open], "not used")
        header = votes[0].header
        is_labelled = headings.names_parties(self.names.header) or headings.counts_votes(header)
        could_be_row = is_numeral(header) and not YEAR.fullmatch(header)
        where = f"{self.names.label} and the votes under {listed(c.label for c in votes)}"
        is_doubtful = (could_be_row or not is_labelled) and not table.layout.transposed
        if table.layout.header_lines and is_doubtful:
            text = f"Line {table.layout.after} is the header: the names are under {where}."
            self.reading.warn(text, choice("There is no header", header_row=0))
        elif table.width > 2:
            self.reading.note(f"The names are under {where}.")

    def _wanted_column(self) -> list[Column]:
        wanted = fold(self.options.district or "")
        return [column for column in self.figures if wanted and fold(column.header) == wanted][:1]

    def _votes_columns(self) -> list[Column]:
        options, columns = self.options, self.table.columns
        if options.votes_column is not None:
            return find_column(columns, options.votes_column)[:1]
        if options.columns is not None and not self.table.layout.transposed:
            return [column for name in options.columns for column in find_column(columns, name)]
        if options.district is not None and not self.dividing:
            if found := self._wanted_column() or (self._districts() if is_all(options) else []):
                return found
            cures = [choice(c.header, district=c.header) for c in self.likely if self.likely[1:]]
            raise InputError(
                f"There is no district {quoted(options.district)} here.", choices=cures
            )
        if len(self.likely) == 1:
            return self.likely
        if not self.likely:
            raise InputError("No column holds votes. Give a party on each line, as in “Red: 1200”.")
        raise InputError(
            f"Several columns could hold the votes: {listed(c.label for c in self.likely)}. "
            "Choose the votes column, or add up the districts.",
            choices=self._down(),
        )

    def _districts(self) -> list[Column]:
        """The columns to add up: none that sums others already, nor one of seats."""
        columns = self.worded or self.counts or self.figures
        if not self.table.layout.transposed:
            largest = max(map(size_of, columns), default=0)
            columns = [c for c in columns if c.top > 100 or 500 * size_of(c) > largest]
        cells = zip(*self.table.cells(columns), strict=True)
        kept = districts.undivided({c: (c.header, next(cells)) for c in columns})
        self.table.layout.ignore([c.index for c in columns if c not in kept], TOTALS)
        return kept

    def _look_at_names(self) -> None:
        """Where parties recur, a column in which names do not may hold their candidates."""
        names, table = self.names, self.table
        rivals = [c for c in self.texts if c is not names and c.filled >= names.filled * 0.8]
        *others, own = map(districts.naming, [*rivals, names])
        if len(names.texts) < names.filled and any(len(c.texts) > len(names.texts) for c in rivals):
            table.layout.sums_names = True
            self.reading.warn(f"Rows with the same {names.label} were added up.", *others)
        elif self.options.name_column is None and rivals:
            is_grouped = any(1 < len(c.texts) < c.filled for c in rivals)
            if is_grouped and not self.has_party_rows and fold(names.header) != "state":
                raise InputError(
                    f"The rows differ under {names.label}, but another column groups them. "
                    "Say which names the lists that win seats.",
                    choices=[*others, own],
                )
            self.reading.note(f"The parties are named as under {names.label}.", *others)
