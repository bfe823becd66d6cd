"""The CSV that Seatwise writes, whose first header carries the scale."""

import re

from seatwise.formats.readers.typed.directives import read_scale
from seatwise.formats.reading.state import on_line
from seatwise.formats.tables.header import headed
from seatwise.formats.tables.layout import Layout
from seatwise.formats.tables.sheet import Row, Sheet
from seatwise.model.safe_text import from_spreadsheet

_CORNER = re.compile(r"voters \(scores ([^()]{1,200})\)", re.IGNORECASE)


def layout(top: list[Row], _: Sheet) -> Layout | None:
    corner = _CORNER.match(top[0][1][0].strip())
    if corner is None:
        return None
    found = headed(top, range(1))
    found.headings = list(map(from_spreadsheet, found.headings))
    with on_line(found.after):
        found.scale = read_scale(corner[1])
    columns = range(2, len(found.headings) + 1)
    found.implied = {"weight_column": 1, "columns": columns}
    found.has_bare_names = True
    return found
