"""Excel workbooks. One sheet is turned into tab-separated text, a line for each of its rows."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from itertools import islice
from typing import Any

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.problems import MissingExtra, choice, column_letters, listed, quoted
from seatwise.formats.readers.typed.syntax import double_quoted
from seatwise.formats.reading.state import Reading
from seatwise.model.names import fold

_LINE_BREAK = "\x1e"  # inside a cell: white space in a name, yet no end of a row

_DAMAGED = "The workbook is damaged or is not xlsx. Open it and save it again, as xlsx or CSV."
_UNCALCULATED = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ROW_OR_COLUMN = re.compile(rb"<(?:\w++:)?(row|col)\b([^<>]*+)>")
_HIDDEN = re.compile(rb"""\s(?:hidden=["'](?:1|true)|(?:ht|width)=["']0)["']""")
# Strict Open XML differs, for what is read here, in the names of its namespaces alone.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_MOST_ROWS = 2**20  # as in Excel
_MOST_PARTS = 10_000


def sheet_text(data: bytes, reading: Reading) -> str:
    try:
        _check_archive(data, reading)
        data = _transitional(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no votes
            book = _openpyxl().load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheet = _chosen_sheet(book.worksheets, reading)
            lines = list(_lines(sheet))
            with sheet._get_source() as xml:  # a read-only sheet does not tell what is hidden
                _remark_on_hidden(xml.read(), lines, reading)
            return "\n".join(lines)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # zipfile and openpyxl raise every kind for a damaged file
        raise InputError(_DAMAGED) from error


def _openpyxl() -> Any:
    try:
        import openpyxl
    except ModuleNotFoundError:
        raise MissingExtra("xlsx", "openpyxl") from None
    return openpyxl


def _check_archive(data: bytes, reading: Reading) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        # zipfile never unpacks more than the size that an entry declares.
        limits.check_size(sum(part.file_size for part in parts), what="The unpacked workbook")
        if not any(part.filename.startswith("xl/") for part in parts) or len(parts) > _MOST_PARTS:
            raise InputError(
                "This archive is not an xlsx workbook. Unpack it, or save the sheet as xlsx or CSV."
            )
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(_DAMAGED)
            if part.filename.endswith((".xml", ".rels")):
                with archive.open(part) as file:
                    _check_part(file.read(part.file_size), reading)


def _check_part(xml: bytes, reading: Reading) -> None:
    if b"<!DOCTYPE" in xml or b"\0" in xml:  # entities could expand without limit
        raise InputError(_DAMAGED)
    if _UNCALCULATED.search(xml):
        reading.warn(
            "Some formulas have no saved result and count as blank. "
            "If they hold votes, open the workbook in a spreadsheet and save it again."
        )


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


def _remark_on_hidden(xml: bytes, lines: list[str], reading: Reading) -> None:
    if not _HIDDEN.search(xml):
        return
    rows, spans = _hidden(xml)
    filled = {at for line in lines for at, cell in enumerate(line.split("\t")) if cell}
    columns = [at for at in sorted(filled) if any(at + 1 in span for span in spans)]
    for kind, names in (
        ("rows", [str(row) for row in rows if 0 < row <= len(lines) and lines[row - 1]]),
        ("columns", [column_letters(at) for at in columns]),
    ):
        if names:
            cures = [reading.skipping("Leave them out", map(int, names))] if kind == "rows" else []
            reading.warn(
                f"Hidden {kind} are read like the others: {listed(names)}. "
                "If they should not count, leave them out or delete them from the sheet.",
                *cures,
            )


def _hidden(xml: bytes) -> tuple[list[int], list[range]]:
    """The numbers, from 1, of the rows and of the runs of columns that are hidden or filtered."""
    rows: list[int] = []
    spans: list[range] = []
    row = 0
    for tag in _ROW_OR_COLUMN.finditer(xml):
        numbers = dict(re.findall(rb"""\s(r|min|max)=["'](\d++)""", tag[2]))
        if tag[1] == b"row":
            row = int(numbers.get(b"r", row + 1))
            if _HIDDEN.search(tag[2]):
                rows.append(row)
        elif _HIDDEN.search(tag[2]) and len(spans) < limits.MAX_COLUMNS:
            spans.append(range(int(numbers[b"min"]), int(numbers[b"max"]) + 1))
    return rows, spans


def _chosen_sheet(sheets: list[Any], reading: Reading) -> Any:
    wanted = reading.options.sheet
    if wanted is None:
        filled = [s for s in sheets if s.sheet_state == "visible" and any(_lines(s))]
        found = [sheet for sheet in filled if _holds_table(sheet)] or filled or sheets[:1]
    else:
        found = [s for s in sheets if isinstance(wanted, str) and fold(s.title) == fold(wanted)]
        found = found or [s for number, s in enumerate(sheets, 1) if str(number) == str(wanted)]
    if len(found) != 1:
        problem = "There are several sheets." if found else f"There is no sheet {quoted(wanted)}."
        raise InputError(
            f"{problem} Choose the sheet to count.",
            choices=[choice(sheet.title, sheet=sheet.title) for sheet in found or sheets],
        )
    if len(sheets) > 1:
        others = [choice(s.title, sheet=s.title) for s in sheets if s is not found[0]]
        say = reading.warn if wanted is None else reading.note
        say(f"Of {len(sheets)} sheets, {quoted(found[0].title)} was read.", *others)
    return found[0]


def _holds_table(sheet: Any) -> bool:
    """A cover sheet or a note has no two rows with two cells each."""
    rows = (line for line in islice(_lines(sheet), 200) if "\t" in line.strip())
    return len(list(islice(rows, 2))) == 2


def _lines(sheet: Any) -> Iterator[str]:
    sheet.reset_dimensions()  # the size that a sheet declares is often wrong
    size = width = 0
    for number, row in enumerate(sheet.iter_rows(values_only=True)):
        if number >= _MOST_ROWS:
            raise InputError(_DAMAGED)
        width = max(width, len(row))
        size += 4 * width + sum(len(value) for value in row if isinstance(value, str))
        limits.check_size(size, what="The unpacked workbook")
        cells = ["" if value is None else _cell_text(value) for value in row]
        line = "\t".join(cells + [""] * (width - len(cells))) if any(cells) else ""
        yield line


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        text = f"{value:.15g}"  # the digits that a spreadsheet keeps
        return f"{text}0" if re.search(r"\.\d{3}$", text) else text  # not to be read as thousands
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    if isinstance(value, time):
        return f"{value:%H:%M}"
    lines = (" ".join(line.split()) for line in _unescaped(str(value)).splitlines())
    text = _LINE_BREAK.join(filter(None, lines))
    return double_quoted(text) if '"' in text else text


def _unescaped(text: str) -> str:
    """Excel writes what XML cannot hold as UTF-16 units: _x000D_ is a carriage return."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text).replace("\0", " ")
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
