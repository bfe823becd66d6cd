"""OpenDocument spreadsheets, as LibreOffice saves them. The XML is streamed, and never held."""

import re
from datetime import datetime, timedelta
from typing import Any, NoReturn
from xml.parsers import expat

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.reading.state import Reading
from seatwise.formats.text import archives
from seatwise.formats.text.workbooks.worksheet import (
    DAMAGED,
    LOCKED,
    UNCALCULATED,
    Hidden,
    Worksheet,
    check_extent,
)

Attributes = dict[str, str]

_OFFICE, _STYLE, _TABLE, _TEXT, _DRAWING = (
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0 "
    for name in ("office", "style", "table", "text", "drawing")
)
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")  # the second is under a merged one
_PARAGRAPHS = (f"{_TEXT}p", f"{_TEXT}h")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
# These have text, cells or tables of their own, which are no part of a sheet.
_ASIDES = (_DRAWING, f"{_OFFICE}annotation", f"{_TABLE}tracked-changes", f"{_TABLE}dde-links")
_ERROR = re.compile(r"#[^\W\d]|Err:\d")
_DURATION = re.compile(r"P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def worksheets(data: bytes, reading: Reading) -> list[Worksheet]:
    with archives.opened(data) as archive:
        for part in archive.infolist():
            is_manifest = part.filename == "META-INF/manifest.xml"
            if is_manifest and b"encryption-data" in archives.content(archive, part):
                raise InputError(LOCKED)
        content = _Content(reading)
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse  # entities could expand without limit
        parser.StartElementHandler, parser.EndElementHandler = content.start, content.end
        parser.CharacterDataHandler = content.add_text
        with archive.open("content.xml") as file:
            parser.ParseFile(file)
    return content.sheets


def _refuse(*_: object) -> NoReturn:
    raise InputError(DAMAGED)


class _Content:
    """Gathers the sheets. Blank cells and rows are only counted until something follows them,
    because a sheet often ends in a million."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.sheets: list[Worksheet] = []
        self.style: str | None = None
        self.hiding_styles: set[str | None] = set()
        self.aside_depth = 0
        self.cells_held = 0

        self.rows: list[list[object]] = []
        self.hidden = Hidden([], [])
        self.columns_declared = 0
        self.row: list[object] = []
        self.row_span = slice(0, 0)
        self.column = 0
        self.cell: Attributes = {}
        self.text: list[str] = []
        self.in_paragraph = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if self.aside_depth or tag.startswith(_ASIDES):
            self.aside_depth += 1
        elif tag in _CELLS:
            self.cell, self.text = attributes, []
        elif tag in _PARAGRAPHS:
            self.in_paragraph = True
        elif tag in _SPACES:
            self.add_text(_SPACES[tag])
        elif tag == f"{_TABLE}table-row":
            self.row, self.column = [], 0
            self.row_span = _span(self.row_span.stop, attributes, "rows", self.hidden.rows)
        elif tag == f"{_TABLE}table-column":
            span = _span(self.columns_declared, attributes, "columns", self.hidden.columns)
            self.columns_declared = span.stop
        elif tag == f"{_TABLE}table":
            self._start_sheet(attributes)
        elif tag == f"{_STYLE}style":
            self.style = attributes[f"{_STYLE}name"]
        elif tag == f"{_STYLE}table-properties" and attributes.get(f"{_TABLE}display") == "false":
            self.hiding_styles.add(self.style)

    def add_text(self, text: str) -> None:
        if self.in_paragraph and not self.aside_depth:
            self.text.append(text)

    def end(self, tag: str) -> None:
        if self.aside_depth:
            self.aside_depth -= 1
        elif tag in _PARAGRAPHS:
            self.add_text("\n")
            self.in_paragraph = False
        elif tag in _CELLS:
            self._end_cell()
        elif tag == f"{_TABLE}table-row" and self.row:
            self.cells_held += len(self.row) * (self.row_span.stop - self.row_span.start - 1)
            check_extent(self.row_span.stop, self.cells_held)
            self._put(self.rows, self.row_span, self.row, [])

    def _start_sheet(self, attributes: Attributes) -> None:
        self.rows, self.hidden = [], Hidden([], [])
        rows, hidden = self.rows, self.hidden
        self.row_span, self.columns_declared = slice(0, 0), 0
        title = attributes.get(f"{_TABLE}name", f"Sheet{len(self.sheets) + 1}")
        is_visible = attributes.get(f"{_TABLE}style-name") not in self.hiding_styles
        self.sheets.append(Worksheet(title, is_visible, lambda: rows, lambda: hidden))

    def _end_cell(self) -> None:
        span = _span(self.column, self.cell, "columns", [])
        self.column = span.stop
        value = _value(self.cell, "".join(self.text))
        if value != "":
            self._put(self.row, span, value, None)
        elif not self.text and f"{_TABLE}formula" in self.cell:
            self.reading.warn(UNCALCULATED)

    def _put(self, items: list[Any], span: slice, item: object, blank: object) -> None:
        self.cells_held += span.stop - len(items)
        check_extent(len(self.rows), self.cells_held)
        items += [blank] * (span.start - len(items))
        items += [item] * (span.stop - span.start)


def _span(start: int, attributes: Attributes, kind: str, hidden: list[slice]) -> slice:
    """The rows or columns that one element stands for, which join `hidden` if they are."""
    count = int(attributes.get(f"{_TABLE}number-{kind}-repeated", 1))
    if count < 1:
        raise InputError(DAMAGED)
    span = slice(start, start + count)
    is_hidden = attributes.get(f"{_TABLE}visibility", "visible") != "visible"
    if is_hidden and (kind == "rows" or start < limits.MAX_COLUMNS):
        hidden.append(span)
    return span


def _value(cell: Attributes, shown: str) -> object:
    """What is stored, and not what is shown, which is rounded and in the writer's language."""
    kind = cell.get(f"{_OFFICE}value-type")
    if _ERROR.match(shown):  # some programs store 0 for it
        return shown
    if kind in ("float", "percentage", "currency"):
        number = cell[f"{_OFFICE}value"]
        return int(number) if number.isdecimal() else float(number)
    if kind == "boolean":
        return cell[f"{_OFFICE}boolean-value"].lower() in ("true", "1")
    if kind == "date":
        return datetime.fromisoformat(cell[f"{_OFFICE}date-value"])
    if kind == "time" and (parts := _DURATION.fullmatch(cell[f"{_OFFICE}time-value"])):
        days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
        length = timedelta(days, seconds, hours=hours, minutes=minutes)
        return length if length.days else (datetime.min + length).time()
    return cell.get(f"{_OFFICE}string-value") or shown.strip()
