"""Telling a table, whose columns each hold one kind of thing, from a list of names."""

from itertools import zip_longest

from seatwise.formats.guessing import shapes
from seatwise.formats.readers.exports import known_layout
from seatwise.formats.tables import headings
from seatwise.formats.tables.header import Rows, find_header, is_numbered_header
from seatwise.formats.tables.sheet import Sheet, extent, find_delimiter
from seatwise.formats.text import words
from seatwise.formats.text.delimited import sample_rows
from seatwise.formats.text.numerals import is_numeral
from seatwise.model.names import fold

_WIDEST = 200  # columns looked at


def is_table(start: str, delimiter: str | None) -> bool:
    if (found := delimiter or find_delimiter(start)) == " " and not delimiter:
        return True
    rows = sample_rows(start, found)
    numbered = list(enumerate(rows, 1))
    if not rows or known_layout(numbered, Sheet.of(numbered)):
        return bool(rows)
    width = _WIDEST if max(map(extent, rows)) > 1 else 1  # a comma may end each line of a list
    rows = [[fold(cell) for cell in row[:width]] for row in rows]
    filled = [row for row in rows if not row[0].startswith("# ")] or rows
    are_names = not any(words.is_mark(c) or _is_personal(c) for row in filled for c in row[1:])
    if are_names and all(is_numeral(row[0]) and row[1:] for row in filled):  # each after its count
        return False
    span = find_header(rows)
    header, body = rows[span.start], rows[span.start + 1 :]
    if all(is_numeral(cell) for cell in header if cell) and (header[0] or not span):
        return bool(span) and len(header) > 1 and is_numbered_header(header, body)
    is_even = all(len(row) == len(header) for row in body)
    if not span:
        return bool(body) and is_even and _has_telling_column([header, *body], len(header))
    if all(" " in cell and words.is_mark(cell) for cell in header if cell) and ")" in header[-1]:
        return False
    return len(span) > 1 or _is_headed_table(header, body, is_even)


def _is_headed_table(header: list[str], body: Rows, is_even: bool) -> bool:
    """In a list, the first line's names turn up again below, and in any place."""
    kinds = {headings.kind_of(cell) for cell in header} - {None}
    # In what looks like a table, an x below a candidate called X is a mark and not its name.
    is_tabular = is_even and all(kinds or "" in row or len(set(row)) < len(row) for row in body)
    is_no_name = words.is_mark if is_tabular else is_numeral
    names = {cell for cell in header if cell and not is_no_name(cell)}
    start = _has_voter_labels(header, body, is_even)  # candidates may vote too
    others = [row for row in body if row != header]
    recurring = sum(not names.isdisjoint(row[start:]) for row in others)
    if recurring and _echoes(header, others):
        return True
    if recurring and (not kinds or 2 * recurring > len(body)):
        return (
            4 * recurring < len(body) or (is_even and "" in header[1:-1])
        ) and _has_telling_column(body, len(header))
    # A column of its own words, under a first line that nobody repeats.
    labels = {row[0] for row in body}
    is_apart = len(body) > 5 or (len(body) > 3 and all(labels.isdisjoint(r[1:]) for r in body))
    if is_even and is_apart and not recurring and len(header) > 1:
        return True
    return _is_form(header, body, is_even) or _has_telling_column(body, len(header))


def _echoes(header: list[str], body: Rows) -> bool:
    """Whether each name stays under its own header, with gaps that keep it there."""
    names = set(filter(None, header))
    cells = (pair for row in body for pair in zip_longest(row, header, fillvalue=""))
    has_gaps = any("" in row[1 : extent(row)] or (not row[0] and header[0]) for row in body)
    is_full = all(header[1 : max(map(extent, body))])
    return has_gaps and is_full and all(cell == own for cell, own in cells if cell in names)


def _has_voter_labels(header: list[str], body: Rows, is_even: bool) -> bool:
    if len(header) < 2 or any(header[0] in row for row in body if header[0]):
        return False
    cells = [cell for row in body for cell in row[1:] if cell]
    has_figures = cells and all(map(is_numeral, cells)) and not any(map(is_numeral, header))
    is_headed = not header[0] or headings.kind_of(header[0]) in ("id", "voter")
    return is_headed or bool(is_even and has_figures)


def _is_form(header: list[str], body: Rows, is_even: bool) -> bool:
    if len(header) < 2 or 2 * sum(len(row) < len(header) for row in body) > len(body):
        return False
    has_labels = any(headings.kind_of(c) in ("id", "voter", "time", "candidate") for c in header)
    asks = any(cell.endswith("?") or headings.question_and_option(cell) for cell in header)
    has_lists = sum(any(";" in cell or "," in cell for cell in row) for row in body) > 1
    is_series = shapes.are_numbered(header[-2:]) and not any(
        shapes.are_numbered([header[-1], cell]) for row in body for cell in row
    )
    is_listing = all(map(headings.is_pick, header)) or (is_even and (has_lists or is_series))
    return has_labels or (bool(body) and (asks or is_listing))


def _has_telling_column(rows: Rows, width: int) -> bool:
    """Whether a column holds marks, stamps or addresses, or the rows repeat a word."""
    cells = [cell for row in rows for cell in row]
    has_blanks = "" in cells
    are_digits = all(len(cell) == 1 and cell.isdigit() for cell in cells)
    if 2 * sum(len(row) < width for row in rows) > len(rows) and not (has_blanks or are_digits):
        return False
    for column in list(zip_longest(*rows, fillvalue=""))[:width]:
        filled = list(filter(None, column))
        marks = [cell for cell in filled if words.is_mark(cell) or _is_personal(cell)]
        # X, Y and N are likelier candidates than marks when nothing else suggests a table.
        is_telling = (
            has_blanks or not set(marks) <= {*"xynj"} or any(r.count("x") > 1 for r in rows)
        )
        is_alone = width == 1 and not all(map(is_numeral, marks))
        if marks and 3 * len(marks) >= 2 * len(filled) and is_telling and not is_alone:
            return True
    # No voter lists a name twice, but many give two candidates the same rating.
    words_in = [list(filter(None, row)) for row in rows if len(row) == width]
    repeating = sum(len(set(row)) < len(row) for row in words_in)
    return width > 1 and len(words_in) == len(rows) and 4 * repeating >= len(rows) > 0


def _is_personal(cell: str) -> bool:
    return shapes.is_email(cell) or (shapes.is_stamp(cell) and ":" in cell and len(cell) > 11)
