"""Excel's workbooks since 2007, through openpyxl."""

import io
import re
import zipfile
from functools import partial
from typing import Any

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.problems import MissingExtra
from seatwise.formats.reading.state import Reading
from seatwise.formats.text import archives
from seatwise.formats.text.workbooks.worksheet import DAMAGED, UNCALCULATED, Hidden, Worksheet

_NO_RESULT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_ROW_OR_COLUMN = re.compile(rb"<(?:\w++:)?(row|col)\b([^<>]*+)>")
_HIDDEN = re.compile(rb"""\s(?:hidden=["'](?:1|true)|(?:ht|width)=["']0)["']""")
# Strict Open XML differs, for what is read here, in the names of its namespaces alone.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"


def worksheets(data: bytes, reading: Reading) -> list[Worksheet]:
    _check_parts(data, reading)
    try:
        import openpyxl
    except ModuleNotFoundError:
        raise MissingExtra("xlsx", "openpyxl") from None
    book = openpyxl.load_workbook(io.BytesIO(_transitional(data)), read_only=True, data_only=True)
    return list(map(_worksheet, book.worksheets))


def _worksheet(sheet: Any) -> Worksheet:
    sheet.reset_dimensions()  # the size that a sheet declares is often wrong
    rows = partial(sheet.iter_rows, values_only=True)
    return Worksheet(sheet.title, sheet.sheet_state == "visible", rows, partial(_hidden, sheet))


def _check_parts(data: bytes, reading: Reading) -> None:
    with archives.opened(data) as archive:
        for part in archive.infolist():
            if part.filename.endswith((".xml", ".rels")):
                xml = archives.content(archive, part)
                # Entities could expand without limit. Power Query writes a part in UTF-16.
                if b"<!DOCTYPE" in xml.replace(b"\0", b""):
                    raise InputError(DAMAGED)
                if _NO_RESULT.search(xml):
                    reading.warn(UNCALCULATED)


def _transitional(data: bytes) -> bytes:
    """The workbook in the usual kind of Open XML, which is the only one that openpyxl reads."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        links = (name for name in archive.namelist() if name.endswith(".rels"))
        if not any(_STRICT.search(archive.read(name)) for name in links):
            return data
        with zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                copy.writestr(name, _STRICT.sub(_USUAL, archive.read(name)))
    return file.getvalue()


def _hidden(sheet: Any) -> Hidden:
    with sheet._get_source() as file:  # a read-only sheet does not tell what is hidden
        xml = file.read()
    hidden, row = Hidden([], []), 0
    for tag in _ROW_OR_COLUMN.finditer(xml) if _HIDDEN.search(xml) else ():
        numbers = dict(re.findall(rb"""\s(r|min|max)=["'](\d++)""", tag[2]))
        if tag[1] == b"row":
            row = int(numbers.get(b"r", row + 1))
            if _HIDDEN.search(tag[2]):
                hidden.rows.append(slice(row - 1, row))
        elif _HIDDEN.search(tag[2]) and len(hidden.columns) < limits.MAX_COLUMNS:
            hidden.columns.append(slice(int(numbers[b"min"]) - 1, int(numbers[b"max"])))
    return hidden
