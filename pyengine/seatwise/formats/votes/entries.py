"""Each party's name and figures, still as text: from a table, a list or records."""

import re

from seatwise.formats import limits
from seatwise.formats.problems import at_line
from seatwise.formats.readers.typed.syntax import without_comment
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables.sheet import mended, open_sheet
from seatwise.formats.tables.table import Table
from seatwise.formats.text.lines import each_line, sample_lines, without_lines
from seatwise.formats.votes.districts import chosen_district
from seatwise.formats.votes.lists import Entry, is_list, listed_entries, spaced_table
from seatwise.formats.votes.tables import results_table
from seatwise.model.names import fold

# A year, then lists of the parties, their votes and perhaps their seats.
_RECORD = re.compile(r"\(\s*+(\w++)\s*+,\s*+\[([^\[\]]*+)\]\s*+,\s*+\[([^\[\]]*+)\]")
_NONE = ("", "-", "–", "—")


def find_entries(text: str, delimiter: str | None, reading: Reading) -> list[Entry]:
    options = reading.options
    kept = without_lines(text, () if options.transpose else options.skip_lines or ())
    lines = [without_comment(line) for line in sample_lines(kept)]
    if not lines:
        return []
    if _RECORD.match(lines[0]):
        return _records(kept, reading)
    if not delimiter and (sheet := spaced_table(kept)):
        return _tabled(results_table(mended(sheet, reading), reading))
    is_guided = delimiter or options.name_column or options.votes_column or options.header_row
    if not is_guided and is_list(kept, lines):
        return listed_entries(kept, reading)
    return _tabled(results_table(open_sheet(text, delimiter, reading), reading))


def _tabled(table: Table) -> list[Entry]:
    layout = table.layout
    (names,), votes = layout.having("names"), layout.having("votes")
    # Where a party stands in several districts, a gap is one in which it did not.
    has_gaps = len(votes) > 1 or layout.transposed or table.reading.options.district is not None
    entries = []
    for index, (line, row) in enumerate(table.rows(), 1):
        key = fold(row[names]) if layout.sums_names else None
        cells = () if key or votes[1:] else tuple(row)
        for at in votes if line not in layout.elsewhere else ():
            figure = "0" if row[at] in _NONE[not has_gaps :] else row[at]
            entries.append(Entry(line, row[names], figure, at, key or index, cells))
    table.report()
    return entries


def _records(text: str, reading: Reading) -> list[Entry]:
    records: dict[str, tuple[int, re.Match[str]]] = {}
    for number, line in enumerate(each_line(text), 1):
        if record := _RECORD.match(line.strip()):
            records[record[1] if record[1] not in records else f"line {number}"] = number, record
            limits.check_candidates(len(records))
        elif line.strip() and not line.lstrip().startswith("#"):
            raise at_line(number, "the record is not like the first. Correct it.")
    year = chosen_district(list(records), "elections", reading, [])
    number, record = records[year or ""]
    names, figures = re.findall(r'"([^"]*+)"', record[2]), record[3].split(",")
    if len(names) != len(figures):
        raise at_line(number, "the parties and their votes are not equally many. Correct them.")
    return [Entry(number, *pair) for pair in zip(names, figures, strict=True)]
