"""A table of results as it is pasted or published, made into a header and even rows."""

import re
from itertools import pairwise
from statistics import mode

from seatwise.formats import limits
from seatwise.formats.problems import at_line
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables import headings
from seatwise.formats.tables.header import find_header, headed
from seatwise.formats.tables.sheet import Row, Sheet, extent
from seatwise.formats.tables.table import Table
from seatwise.formats.votes.lists import FIGURE, is_note
from seatwise.model.names import fold

YEAR = re.compile(r"(19|20)\d\d")
_MARKUP = re.compile(r"(?:(?<=[\d%]) |(?<=\S))(?:\[(?:note )?\w{1,3}\]){1,5}$|^\*\*|\*\*$")


def evened_table(sheet: Sheet, reading: Reading) -> Table:
    sheet = Sheet.of(_unfolded(_aligned(sheet)), sheet.delimiter)
    top, wanted = sheet.top(reading), reading.options.header_row
    rows = [cells for _, cells in top]
    layout = headed(top, _header(rows) if wanted is None else range(wanted > 0))
    if sheet.delimiter != "," and sum(extent(row) > len(layout.headings) for row in rows) > 1:
        # A heading that spans columns is pasted as one cell, so none can be trusted.
        first = next((at for at, row in enumerate(rows) if _first_figure(row)), 0)
        layout = headed(top, range(first, first))
    table = Table(sheet, layout, reading, of_ballots=False)
    notes = [row for row in table.sample if len({*row[1]} - {""}) == 1 and is_note(max(row[1]))]
    table.skip(notes if len(notes) < table.size else [], "a note")
    for line, row in table.rows():
        if extent(row) > table.width:
            raise at_line(line, "the row has more cells than the header. Quote any with a comma.")
    return table


def _first_figure(cells: list[str]) -> int:
    return next((at for at, cell in enumerate(cells) if at and FIGURE.fullmatch(cell)), 0)


def _aligned(sheet: Sheet) -> list[Row]:
    """Drop an encyclopedia's markup, its colour cells and the alliances that span rows."""
    rows, size = [], 0
    for line, cells in sheet.rows():
        if re.fullmatch(r"[ :]*+--[-: ]*+", "".join(cells)):  # the rule under a header
            continue
        rows.append((line, [_MARKUP.sub("", cell.strip()) for cell in cells]))
        size += max(len(cells), len(rows[0][1]))
        limits.check_cells(size, limits.MAX_VOTE_CELLS, "Keep one district.")
    named = [cells for _, cells in rows if _first_figure(cells) > 1 and cells[1]]
    if sum(not cells[0] for cells in named) < 2:
        return rows
    if any(cells[0] for cells in named):  # no colours, but a district over several rows
        for above, cells in pairwise(named):
            cells[0] = cells[0] or above[0]
        return rows
    rows = [(line, [*filter(None, c[:2]), *c[2:]] if any(c[:2]) else c[1:]) for line, c in rows]
    usual, width = mode((_first_figure(cells) - 1, len(cells) - 1) for cells in named)
    for _, cells in rows:
        at = _first_figure(cells)
        if at > usual and len(cells) > width:
            del cells[: at - usual]
        elif 0 < at < usual and len(cells) < width:
            cells[at:at] = [""] * (usual - at)
    return rows


def _unfolded(rows: list[Row]) -> list[Row]:
    """Where the header's last columns recur along each row, give each party a row of its own."""
    width = extent(rows[0][1]) if rows else 0
    longer = [cells[: extent(cells)] for _, cells in rows if extent(cells) > width]
    shapes = [[bool(FIGURE.fullmatch(cell)) for cell in cells] for cells in longer[:20]]
    for size in range(2, min(width, 20) if shapes else 0):
        if all({*s[width:]} == {0, 1} and s[width:] == s[width - size : -size] for s in shapes):
            start = width - size
            return [
                (line, cells[:start] + cells[at : at + size])
                for line, cells in rows
                for at in range(start, max(width, extent(cells)), size)
            ]
    return rows


def _header(rows: list[list[str]]) -> range:
    at = next((at for at, row in enumerate(rows) if extent(row) > 1), 0)
    figures = [cell for cell in rows[at] if FIGURE.fullmatch(cell)]
    is_labelled = any(headings.names_parties(cell) or fold(cell) == "name" for cell in rows[at])
    are_years = len(figures) > 1 and all(map(YEAR.fullmatch, figures))
    if figures and not is_labelled and not are_years:
        return range(at, at)
    return find_header(rows) or range(at, at + 1)
