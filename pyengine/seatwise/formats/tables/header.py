"""Finding the header: the rows, below any title, that are unlike those that follow."""

from itertools import zip_longest

from seatwise.formats.guessing import shapes
from seatwise.formats.tables import headings
from seatwise.formats.tables.layout import Layout
from seatwise.formats.tables.sheet import Row, extent
from seatwise.formats.text.numerals import is_numeral, number_or_none
from seatwise.formats.text.words import is_vote
from seatwise.model.names import fold, tidy

Rows = list[list[str]]

_MOST_TITLE_ROWS = 30
_MOST_HEADER_ROWS = 4
_WIDEST = 200  # columns looked at


def headed(top: list[Row], span: range) -> Layout:
    """The layout in which these of the top rows are the header. An empty span means none."""
    lines = [line for line, _ in top[span.start : span.stop]]
    if not lines:
        width = max(extent(cells) for _, cells in top)
        return Layout([""] * width, [], top[span.start][0] - 1)
    rows = [cells for _, cells in top[span.start :]]
    if len(lines) == 1 and lacks_corner(rows):
        rows[0] = ["", *rows[0]]
    return Layout(_joined(rows[: len(lines)], _margin(rows)), lines, lines[-1])


def lacks_corner(rows: Rows) -> bool:
    """R and pandas print no header above the rows' numbers."""
    header, *body = rows
    numbers = [number_or_none(row[0]) for row in body if len(row) == len(header) + 1]
    counts_up = any(numbers == [*range(first, first + len(body))] for first in (0, 1))
    return counts_up and len(body) > 2 and not (is_vote(header[0]) or headings.kind_of(header[0]))


def find_header(rows: Rows) -> range:
    rows = [[cell.strip() for cell in row[:_WIDEST]] for row in rows]
    at = _first_row(rows)
    if _is_mostly_votes(rows[at]):
        return range(at, at + _is_header_of_marks(rows[at], rows[at + 1 :]))
    margin = _margin(rows[at:])
    rows = [row[margin:] or [""] for row in rows]
    first = last = at
    while last - first < _MOST_HEADER_ROWS - 1 and _continues(rows, last + 1):
        last += 1
    is_over_labels = last + 1 < len(rows) and rows[last + 1][0]
    while first and is_over_labels and not rows[first][0] and _spans(rows[first - 1], rows[first]):
        first -= 1
    return range(first, last + 1)


def _margin(rows: Rows) -> int:
    """The number of empty columns on the left."""
    return min(next((at for at, cell in enumerate(row) if cell.strip()), _WIDEST) for row in rows)


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _first_row(rows: Rows) -> int:
    """The first row as wide as the table, or a fuller one that stands above the first votes."""
    usual = sorted(map(extent, rows))[(len(rows) - 1) // 2]
    top = [at for at, row in enumerate(rows[:_MOST_TITLE_ROWS]) if not _is_preamble(row[0])]
    several = [at for at in top if extent(rows[at]) > 1 and (_filled(rows[at]) > 1 or usual == 2)]
    wide = [at for at in several if extent(rows[at]) >= usual]
    if not wide or _is_mostly_votes(rows[wide[0]]):
        above = [at for at in several if not wide or at < wide[0]]
        return (above[-1:] if wide and above else several or top or [0])[0]
    has_votes = (at for at in range(wide[0] + 1, len(rows)) if any(map(is_vote, rows[at])))
    end = next(has_votes, 0)
    below = {cell for row in rows[end:] for cell in row}
    rivals = [at for at in wide[1:3] if at < end and below.isdisjoint(filter(None, rows[at][1:]))]
    return max([wide[0], *rivals], key=lambda at: _filled(rows[at]))


def _is_preamble(cell: str) -> bool:
    return cell.lower().startswith(("sep=", "# ")) and headings.kind_of(cell) is None


def _is_mostly_votes(row: list[str]) -> bool:
    cells = list(filter(None, row[1:50]))
    votes = [cell for cell in cells if is_vote(cell) and (is_numeral(cell) or " " not in cell)]
    is_headed = headings.kind_of(row[0]) or headings.names_parties(row[0])
    return 2 * len(votes) > len(cells) and not is_headed


def _is_header_of_marks(row: list[str], below: Rows) -> bool:
    """Candidates may be called Yes, X or 2024. Such names differ from each other and the votes."""
    cells = [fold(cell) for cell in row[: extent(row)]]
    if len(set(cells)) < len(cells) or "" in cells[1:]:
        return False
    marks = list(filter(is_vote, cells))
    if not cells[0] and all(other[0] for other in below):
        return True
    if all(map(is_numeral, marks)):
        return not cells[0] or is_numbered_header(marks, below)
    heads_marks = cells[0] not in marks and all(not r[0] or is_vote(r[0]) for r in below)
    return heads_marks or {fold(cell) for other in below for cell in other}.isdisjoint(marks)


def is_numbered_header(row: list[str], below: Rows) -> bool:
    """Whether a first row of numbers names the candidates: 1, 2, 3 or years, above plain votes."""
    names = [number for cell in row if (number := number_or_none(cell.strip())) is not None]
    values = [[number_or_none(cell.strip()) or 0 for cell in other[-len(row) :]] for other in below]
    if not values or len(set(names)) < max(2, len(row)) or not any(0 in row for row in values):
        return False
    highest = max(map(max, values))
    counts_up = names == list(range(1, len(names) + 1)) and (highest <= 1 or len(names) > 3)
    return counts_up or min(names) > max(10 * highest, 100 if highest > 1 else 10)


def _spans(upper: list[str], lower: list[str]) -> bool:
    """Whether a row is no title, but heads groups of the columns below it."""
    is_grouped = _filled(upper) > 1 and 0 < extent(upper) <= extent(lower) and not all(upper)
    return is_grouped or not upper[0]


def _continues(rows: Rows, at: int) -> bool:
    """Whether a row holds nothing that the columns below it hold."""
    if at + 1 >= len(rows) or not any(rows[at][1:]):
        return False
    upper, row, below = rows[at - 1], rows[at], rows[at + 1 :]
    labels = [other[0] for other in below[2:] or below[-1:]]
    cells = list(filter(None, row[1:]))
    recurring = {cell for other in below for cell in other}
    votes = [cell for cell in cells if is_vote(cell) and not _is_hour(cell, upper, below)]
    columns = zip_longest(row, upper, *below[-20:], fillvalue="")
    heads = [(over, any(map(is_vote, rest))) for cell, over, *rest in columns if cell]
    if not row[0] and all(labels):
        if upper[0] and not all(over for over, _ in heads):  # options under their question
            return 2 * len(votes) < len(cells)
        is_over_votes = sum(has_votes for _, has_votes in heads) > 1
        return not votes and (not upper[0] or is_over_votes) and recurring.isdisjoint(cells)
    if votes or not recurring.isdisjoint(cells):
        return False
    are_times = len(cells) > 1 and all(map(shapes.tells_when, [*cells, *filter(None, upper[1:])]))
    is_over_ids = len(set(labels)) == len(labels) and all(map(_is_machine_made, labels))
    is_label = row[0] and not any(map(str.isdigit, row[0])) and not shapes.is_address(row[0])
    has_ids = is_over_ids and (len(labels) > 3 or headings.kind_of(upper[0]) in ("id", "time"))
    return are_times or bool(has_ids and is_label and len(cells) > 1)


def _is_machine_made(cell: str) -> bool:
    return cell.isdigit() or shapes.is_stamp(cell) or shapes.is_address(cell)


def _is_hour(cell: str, days: list[str], below: Rows) -> bool:
    """Between dates and votes in words, `10` is a time of day."""
    are_dates = all(any(map(str.isdigit, day)) for day in days if day)
    return are_dates and is_numeral(cell) and not any(is_numeral(c) for c in below[0][1:])


def _joined(rows: Rows, margin: int) -> list[str]:
    """One heading for each column. A gap in an upper row continues the cell on its left."""
    width = max(map(extent, rows))
    *uppers, lower = ([*map(tidy, row[:width]), *[""] * (width - len(row))] for row in rows)
    if not uppers:
        return lower
    carried = [_carried(row, margin) for row in uppers]
    if not any(uppers[0][: margin + 1]) or any(map(shapes.tells_when, lower)):
        parts = zip(*carried, lower, strict=True)
        return [" ".join(part for part in column if part not in ("", "-")) for column in parts]
    upper = uppers[0]
    if all(over for over, under in zip(upper, lower, strict=True) if under):
        are_codes = all(lower) and shapes.are_numbered(upper[-2:])
        pairs = zip(upper, lower, strict=True)
        return [
            under if are_codes and not headings.kind_of(over) else over for over, under in pairs
        ]
    is_grouped = [not upper[at] or upper[at + 1 : at + 2] == [""] for at in range(width)]
    return [
        f"{question} [{option}]" if grouped and option else own
        for question, option, own, grouped in zip(carried[0], lower, upper, is_grouped, strict=True)
    ]


def _carried(row: list[str], margin: int) -> list[str]:
    cells = row[: margin + 2]
    for cell in row[margin + 2 :]:
        cells.append(cell or cells[-1])
    return cells
