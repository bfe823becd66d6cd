"""Whether each row is a voter, or a candidate."""

from seatwise.errors import Choice, InputError
from seatwise.formats.guessing import shapes
from seatwise.formats.problems import choice
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column
from seatwise.formats.tables.table import Table
from seatwise.formats.tables.totals import sums_up, worth
from seatwise.formats.text import words

_BY_VOTER = choice("Each row is a voter", transpose=False)
_BY_CANDIDATE = choice("Each row is a candidate", transpose=True)


def oriented(table: Table) -> Table:
    """The table with a row for each voter."""
    reading, has_labels = table.reading, _has_row_labels(table)
    transpose = reading.options.transpose
    if transpose is None:
        transpose = has_labels and _has_candidates_in_rows(table)
        corner = _first(table)
        if transpose:
            reading.warn("Each row was read as a candidate, and each column as a voter.", _BY_VOTER)
        else:
            least = 2 if corner.header else max(4, table.size + 1)
            is_open = has_labels and not corner.kind and table.width - corner.index > least
            (reading.warn if is_open else reading.note)(
                "Each row was read as a voter.", _BY_CANDIDATE
            )
    reading.transposed = transpose
    is_labelled = has_labels or bool(table.layout.header_lines)
    return table.turned(_first(table) if is_labelled else None) if transpose else table


def _first(table: Table) -> Column:
    """The column that may label the rows, which their numbers may precede."""
    first, second, *_ = [*(column for column in table.columns if column.filled), *table.columns * 2]
    has_names = len(second.texts) == table.size and second.header and not second.holds_marks
    is_numbered = first.is_serial and first.top <= table.size and table.width > 3
    return second if is_numbered and has_names and not second.header.endswith("?") else first


def _has_row_labels(table: Table) -> bool:
    first = _first(table)
    labels = [cell for (cell,) in table.cells([first], 50)]
    is_numbered = all(map(headings.is_numbered_voter, labels))
    is_text = 2 * sum(map(words.is_mark, labels)) < len(labels)
    is_stamp = first.shape and first.kind != "candidate"
    return 2 * len(set(labels)) > len(labels) and is_text and not is_numbered and not is_stamp


def _has_candidates_in_rows(table: Table) -> bool:
    corner = _first(table)
    rest = [column for column in table.columns[corner.number :] if column.header or column.filled]
    if not table.layout.header_lines:
        counts = choice("Each row ends in its number of voters", format="typed", weight_column=2)
        raise _question(
            "The rows have names but the columns have none. Add a header row, or say",
            *[counts] * (len(rest) == 1 and bool(rest[0].numbers)),
        )
    others = [column.header for column in rest if column.kind not in ("total", "remark")]
    if len(others) < 2:
        return False
    voters = sum(headings.is_numbered_voter(h) or shapes.is_email(h) for h in others)
    if voters >= max(2, len(others) - 1):
        return True
    if corner.kind == "candidate" and len(corner.texts) == table.size:
        # Counts under headers such as Yes and No are tallies, which the second look finds best.
        are_answers = 2 * sum(words.is_vote(h) and not h.isdigit() for h in others) > len(others)
        sums = {sum(map(worth, cells)) for cells in table.cells(rest)}
        is_even = len(sums) == 1 and table.size > 2 and any(column.top > 5 for column in rest)
        return not (are_answers or is_even)
    is_wide = not corner.kind and corner.header and len(others) > table.size
    if is_wide and table.size > 2 and sums_up(rest[-1], rest[:-1], table):
        raise _question("There are few rows, each with a total, as candidates would have. Say")
    is_series = shapes.are_numbered(others[:-1]) and not shapes.tells_when(others[0])
    is_known = headings.is_numbered_candidate(others[0]) or (
        corner.kind and corner.header.lower() != "name"
    )
    are_names = not shapes.are_numbered(list(corner.texts))
    if is_series and len(others) > max(5, table.size) and are_names and not is_known:
        raise _question("The columns are numbered and the rows have names. Say")
    are_dates = 2 * sum(any(map(str.isdigit, header)) for header in others) > len(others)
    if (
        shapes.may_be_turned(table.size, len(others))
        and are_names
        and not (corner.kind or are_dates)
    ):
        raise _question("There are far fewer rows than columns, and both have names. Say")
    return False


def _question(opening: str, *others: Choice) -> InputError:
    return InputError(
        f"{opening} whether the rows are voters or candidates (transpose).",
        choices=[_BY_VOTER, _BY_CANDIDATE, *others],
    )
