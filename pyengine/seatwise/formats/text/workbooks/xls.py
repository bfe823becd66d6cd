"""Excel's workbooks until 2003, which many sites still export, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

from seatwise.errors import InputError
from seatwise.formats.problems import MissingExtra
from seatwise.formats.reading.state import Reading
from seatwise.formats.text.workbooks.worksheet import LOCKED, Hidden, Worksheet

# An xlsx file with a password comes in the same container as xls, in a part of this name.
_LOCKED_PART = "EncryptedPackage\0".encode("utf-16-le")
_DAYS_TO_YEAR_9000 = 2_593_000  # Python's dates end soon after


def worksheets(data: bytes, reading: Reading) -> list[Worksheet]:
    if _LOCKED_PART in data:
        raise InputError(LOCKED)
    try:
        import xlrd
    except ModuleNotFoundError:
        raise MissingExtra("xls", "xlrd") from None
    try:
        book = xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),  # or it prints its remarks
            encoding_override=reading.options.encoding,  # for files from before Excel 97
            formatting_info=True,  # which tells what is hidden
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.biffh.XLRDError as error:
        if "encrypted" in str(error):
            raise InputError(LOCKED) from None
        raise
    return [
        Worksheet(
            title,
            not _loaded(book, at).visibility,
            partial(_rows, book, at),
            partial(_hidden, book, at),
        )
        for at, title in enumerate(book.sheet_names())
    ]


def _loaded(book: Any, wanted: int) -> Any:
    """One sheet is held at a time, since a small file can have many large ones."""
    if not book.sheet_loaded(wanted):
        for at in range(book.nsheets):
            book.unload_sheet(at)
    return book.sheet_by_index(wanted)


def _rows(book: Any, at: int) -> Iterator[list[object]]:
    import xlrd

    def value(kind: int, stored: Any) -> object:
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(stored)
        if kind == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[stored]
        if kind == xlrd.XL_CELL_DATE and 0 <= stored < _DAYS_TO_YEAR_9000:
            moment = xlrd.xldate_as_datetime(stored, book.datemode)
            return moment.time() if stored < 1 else moment
        if isinstance(stored, float) and stored.is_integer() and abs(stored) <= 2**53:
            return int(stored)  # every digit of it is exact
        return None if stored == "" else stored

    sheet = _loaded(book, at)
    for row in range(sheet.nrows):
        yield list(map(value, sheet.row_types(row), sheet.row_values(row)))


def _hidden(book: Any, at: int) -> Hidden:
    sheet = _loaded(book, at)
    rows = (n for n, row in sheet.rowinfo_map.items() if row.hidden)
    columns = (n for n, column in sheet.colinfo_map.items() if column.hidden or not column.width)
    return Hidden(*([slice(n, n + 1) for n in sorted(numbers)] for numbers in (rows, columns)))
